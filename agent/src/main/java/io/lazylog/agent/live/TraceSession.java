package io.lazylog.agent.live;

import io.lazylog.agent.mailbox.CommandFailure;
import io.lazylog.agent.mailbox.Message;
import io.lazylog.agent.mailbox.Request;
import io.lazylog.agent.transform.Transformer;
import io.lazylog.runtime.flow.FlowSettings;
import io.lazylog.runtime.flow.condition.Condition;
import io.lazylog.runtime.flow.condition.ValuePath;
import io.lazylog.runtime.flow.later.OperatorHooks;
import io.lazylog.runtime.flow.terminal.LiveTrace;
import io.lazylog.runtime.flow.terminal.Wishes;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.trace.select.AspectJWarmUp;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One run of the {@code trace} command: it rewrites the classes, passes the events on, and puts the
 * classes back.
 */
final class TraceSession {

  private static final int MANY_CLASSES = 200;
  private static final int MAX_EXIT_DELAY_MILLIS = 500;

  /** The patterns of each that is running. */
  static final Map<TraceSession, String> RUNNING = new ConcurrentHashMap<>();

  private static final AtomicBoolean HAS_WARMED_UP = new AtomicBoolean();

  private final Request request;
  private final Instrumentation instrumentation;
  private final Reply reply;
  private final List<String> patterns;
  private final Wishes wishes = new Wishes();
  private final CountDownLatch hasReported = new CountDownLatch(1);
  private volatile boolean jvmIsStopping;

  TraceSession(Request request, Instrumentation instrumentation, Reply reply) {
    this.request = request;
    this.instrumentation = instrumentation;
    this.reply = reply;
    patterns = Text.split(request.patterns, ':');
  }

  void run() throws BadOption, CommandFailure, IOException {
    // Before even the weaver is loaded.
    if (!request.force) {
      JvmChecks.requireRoomFor(0, ", or add --force");
    }
    if (!HAS_WARMED_UP.getAndSet(true)) {
      AspectJWarmUp.startInBackground();
    }
    JvmChecks.warnIfFramesAreLost();
    Transformer agent = Transformer.installed();
    List<String> ofAgent = agent == null ? Collections.emptyList() : agent.options.given;
    Options hiding = Options.ofCommand(ofAgent, patterns, 0);
    FlowSettings.installUnlessDone(agent == null ? hiding : agent.options);
    List<String> pairs = CommandOptions.merge(ofAgent, hiding, request.options);
    wishes.slowNanos = request.slowNanos;
    wishes.failures = request.failed;
    wishes.condition = request.condition.isEmpty() ? null : new Condition(request.condition);
    wishes.callers = request.stack;
    wishes.values = request.values;
    LiveTrace trace =
        new LiveTrace(Options.ofCommand(pairs, patterns, 0).renderer(), wishes, reply.notes::add);
    int slot = trace.takeSlot();
    if (slot < 0) {
      throw new CommandFailure("too many commands are tracing this JVM; end one of them");
    }
    Thread atExit = new Thread(this::stopWithTheJvm, "lazylog-command-exit");
    ParameterNameKeeper keeper = ParameterNameKeeper.addTo(instrumentation);
    try {
      RUNNING.put(this, String.join(" ", patterns));
      Runtime.getRuntime().addShutdownHook(atExit);
      trace(trace, Options.ofCommand(pairs, patterns, slot));
    } finally {
      keeper.remove();
      RUNNING.remove(this);
      LiveTrace.freeSlot(slot);
      hasReported.countDown();
      if (!jvmIsStopping) {
        Runtime.getRuntime().removeShutdownHook(atExit);
      }
    }
  }

  private void trace(LiveTrace trace, Options options)
      throws BadOption, CommandFailure, IOException {
    SessionTransformer transformer = new SessionTransformer(options, reply.notes);
    EventSender sender = new EventSender(trace, reply, request.limit);
    // First, so that no class can load between the look at those loaded and the transformer's
    // start.
    instrumentation.addTransformer(transformer, true);
    SwapResult rewritten = new SwapResult();
    SwapResult restored = new SwapResult();
    Map<String, long[]> totals;
    LogWatch logs =
        request.logs.isEmpty()
            ? null
            : new LogWatch(trace, Severity.valueOf(request.logs), instrumentation);
    try {
      ClassChoice choice = choose(options, transformer);
      if (logs != null) {
        logs.start();
      }
      if (wishes.slowNanos >= 0 && choice.methods().stream().anyMatch(Target::endsLater)) {
        reply.notes.add(
            "a future, publisher or coroutine that was already waiting is not seen; repeat the request that hangs");
      }
      for (Target method : choice.methods()) {
        if (method.endsLater()) {
          OperatorHooks.prepare(trace, method.typeOf(-1));
        }
      }
      if ((wishes.failures || logs != null)
          && choice.methods().stream().anyMatch(Target::returnsFuture)) {
        reply.notes.add(
            "inside a method's own future, statements on other threads and failures that a stage handles are not seen;"
                + " to see those of its lambdas, add a pattern such as 'com.acme..*#lambda$*'");
      }
      trace.earlier.lookBeforeSwap();
      reply.notes.add(rewrite(choice, transformer, rewritten));
      reply.add(
          new Message(
              Message.Kind.STARTED,
              Arrays.asList(Long.toString(trace.startMillis), "sees running calls")));
      trace.earlier.find(choice.tracedFrames());
      trace.setOn(true);
      long start = System.nanoTime();
      long duration = request.forNanos;
      while (!sender.isAtLimit()
          && (duration < 0 || System.nanoTime() - start < duration)
          && isWanted()) {
        trace.showOverdueCalls();
        if (logs != null) {
          logs.renew();
        }
        if (!sender.sendSome()) {
          Commands.pause(Commands.POLL_MILLIS);
        }
      }
      trace.setOn(false);
      totals = trace.finish();
    } finally {
      trace.setOn(false);
      OperatorHooks.dismiss(trace);
      instrumentation.removeTransformer(transformer);
      if (logs != null && !jvmIsStopping) {
        logs.close();
      }
      if (!jvmIsStopping) {
        restored =
            LoadedClasses.restore(type -> !transformer.tracedIn(type).isEmpty(), instrumentation);
        restored.mayHaveLostPatch.removeAll(rewritten.mayHaveLostPatch);
        restored.sayWhatIsNotAsItWas();
      }
    }
    sender.finish(totals);
    if (wishes.condition != null) {
      reply.notes.add(
          "--if held for " + trace.chosen.sum() + " of " + trace.tested.sum() + " outermost calls");
      if (trace.chosen.sum() == 0
          && wishes.condition.paths.stream().anyMatch(path -> path.root().equals(ValuePath.MDC))) {
        reply.notes.add(
            "a key of mdc is null unless it is spelt exactly so and set before the outermost call begins");
      }
    }
    boolean isAsItWas = restored.isClean() && rewritten.mayHaveLostPatch.isEmpty();
    reply.notes.add(
        jvmIsStopping
            ? "the JVM is stopping"
            : isAsItWas ? "the classes are as they were" : "the trace has ended");
    if (jvmIsStopping) {
      reply.add(Message.of(Message.Kind.END, 0));
      reply.send();
    }
  }

  private boolean isWanted() throws IOException {
    return !jvmIsStopping && !reply.mailbox.isAskedToStop() && reply.mailbox.isOtherSideAlive();
  }

  private ClassChoice choose(Options options, SessionTransformer transformer)
      throws BadOption, CommandFailure {
    List<Class<?>> loaded = LoadedClasses.of(instrumentation);
    ClassChoice choice = new ClassChoice(options, loaded, transformer, request.force);
    if (wishes.condition != null) {
      new ConditionCheck(wishes.condition, options.renderer(), loaded)
          .check(choice.methods(), !request.force && choice.isKnownInFull());
    }
    if (!request.force) {
      JvmChecks.requireRoomFor(choice.classes.size(), ", narrow the pattern, or add --force");
    }
    return choice;
  }

  /** Returns what to tell the user. */
  private String rewrite(ClassChoice choice, SessionTransformer transformer, SwapResult result)
      throws CommandFailure, IOException {
    List<Class<?>> all = new ArrayList<>(choice.classes);
    if (all.size() > MANY_CLASSES) {
      reply.notes.add(
          "rewriting "
              + all.size()
              + " classes; the program will be much slower while they are traced, most of all at first");
      reply.send();
    }
    LoadedClasses.retransform(all, instrumentation, this::isStillWanted, result);
    if (!request.force
        && !result.spared.isEmpty()
        && all.stream().allMatch(type -> transformer.tracedIn(type).isEmpty())) {
      throw new CommandFailure(
          SwapResult.whySpared(result.spared) + "; trace a caller, or restart the JVM");
    }
    result.sayWhatWasLeftOrLost();
    if (!request.force && isWanted()) {
      choice.requireTracedMethods(result.spared);
    }
    all.removeIf(type -> transformer.tracedIn(type).isEmpty() || !result.swapped.contains(type));
    return "tracing "
        + Text.count(
            all.stream().mapToInt(type -> transformer.tracedIn(type).size()).sum(),
            "method",
            "methods")
        + " in "
        + Text.count(all.size(), "class", "classes");
  }

  private boolean isStillWanted() {
    try {
      return isWanted();
    } catch (IOException unsure) {
      return false;
    }
  }

  /** Gives the last events and the totals a moment to get out. */
  private void stopWithTheJvm() {
    jvmIsStopping = true;
    try {
      hasReported.await(MAX_EXIT_DELAY_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
