package io.lazylog.runtime.flow.terminal;

import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.Offer;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.render.ValueRenderer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Puts the program's own statements into the calls that they are made in. */
public final class ProgramLogs implements Collector.Finder {
  /** Enough for most SQL. */
  private static final int MAX_MESSAGE = 4000;

  private final LiveTrace trace;
  private final Severity finest;
  private final ValueRenderer renderer;
  private final Set<String> placesLeftOff = ConcurrentHashMap.newKeySet();
  private final Capture capture;

  /** From now until {@link #close}. */
  public ProgramLogs(LiveTrace trace, Severity finest) {
    this.trace = trace;
    this.finest = finest;
    renderer = trace.renderer.withRoomFor(MAX_MESSAGE);
    ChosenThreads.countAll(1);
    capture = Capture.open(this);
  }

  /** Returns whether a back end has been found among the loaded classes, now or before. */
  public boolean cover(Class<?>[] loaded) throws ReflectiveOperationException {
    capture.forgetOldAnswers();
    boolean isFound = false;
    for (Class<?> type : loaded) {
      isFound |= capture.tap(type) != null;
    }
    return isFound;
  }

  public void close() {
    capture.close();
    ChosenThreads.countAll(-1);
  }

  @Override
  public @Nullable Collector find(String logger, Severity level) {
    TerminalListener call = level.rank < finest.rank ? null : trace.current.get();
    if (call == null || call.tree == null || !trace.isOn() || ThreadFlow.current().busy) {
      return null;
    }
    Thread thread = Thread.currentThread();
    return statement -> add(statement, call, thread);
  }

  @Override
  public boolean hasCurrentThread() {
    TerminalListener call = trace.current.get();
    return call != null && call.tree != null;
  }

  @Override
  public boolean mayWant(String logger, Severity level) {
    return level.rank >= finest.rank;
  }

  @Override
  public void chargeSince(long nanos) {
    ThreadFlow.current().chargeSince(nanos);
  }

  @Override
  public void leftOff(String place, String reason) {
    if (placesLeftOff.add(place)) {
      trace.notes.accept("--logs leaves the level off at " + place + ", " + reason);
    }
  }

  private void add(Offer statement, TerminalListener call, Thread thread) {
    long before = System.nanoTime();
    ThreadFlow flow = ThreadFlow.current();
    flow.quietly(
        call.method.name,
        () ->
            call.addStatement(thread, new StatementDraft(statement.read(), call.method, renderer)));
    flow.chargeSince(before);
  }
}
