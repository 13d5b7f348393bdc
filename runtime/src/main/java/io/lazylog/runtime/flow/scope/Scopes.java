package io.lazylog.runtime.flow.scope;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.flow.later.OperatorHooks;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.EventLoops;
import io.lazylog.runtime.support.Privileged;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The scopes of this JVM, and the one that each thread is in. */
public final class Scopes implements Collector.Finder, CallTracker {
  private static volatile @Nullable Scopes running;

  final FailureBudget budget;
  final int maxEvents;
  final BackEnds backEnds;

  @SuppressWarnings("ThreadLocalUsage") // An attach after a detach starts afresh.
  private final ThreadLocal<@Nullable Stay> current = new ThreadLocal<>();

  private final Map<Choice, Choice> choices = new ConcurrentHashMap<>();
  private final Capture capture;
  private final AtomicBoolean reportsAtExit = new AtomicBoolean();
  private volatile boolean hasStopped;

  private Scopes(RunOptions options) {
    budget = new FailureBudget(options.get(Option.DEBUG_MAX_FAILURES), System::nanoTime);
    maxEvents = options.get(Option.DEBUG_MAX_EVENTS);
    capture = Capture.open(this);
    backEnds = new BackEnds(capture);
  }

  static synchronized Scopes start(RunOptions options) {
    Scopes scopes = running;
    if (scopes == null) {
      scopes = new Scopes(options);
      running = scopes;
    }
    return scopes;
  }

  /** Leaves the back ends as they were. A scope that is still open holds nothing more. */
  public static synchronized void stop() {
    Scopes scopes = running;
    running = null;
    if (scopes != null) {
      scopes.hasStopped = true;
      OperatorHooks.dismiss(scopes);
      scopes.capture.close();
    }
  }

  @Override
  public @Nullable Collector find(String logger, Severity level) {
    Stay stay = current.get();
    return stay != null && stay.includes(logger, level) && stay.scope.takesFromCurrentThread()
        ? stay.scope
        : null;
  }

  @Override
  public boolean hasCurrentThread() {
    return currentStay() != null;
  }

  @Override
  public boolean mayWant(String logger, Severity level) {
    return choices.keySet().stream().anyMatch(choice -> choice.includes(logger, level));
  }

  @Override
  public void chargeSince(long nanos) {
    ThreadFlow.current().chargeSince(nanos);
  }

  @Override
  public void leftOff(String place, String reason) {
    Stay stay = current.get();
    if (stay != null) {
      stay.scope.noteLeftOff(place);
    }
    if (Console.isVerbose()) {
      Console.explain("debugOnFailure leaves the level off at " + place + ", " + reason);
    }
  }

  @Override
  public boolean mayRead() {
    return !EventLoops.isCurrent();
  }

  @Override
  public void beforeError(String logger, Outlet outlet) {
    Stay stay = current.get();
    if (stay != null && stay.scope.takesFromCurrentThread()) {
      stay.scope.beforeError(logger, outlet);
    }
  }

  /** No later line may come to count the failures that were refused, so the exit does. */
  void countRefused() {
    budget.countRefused();
    if (reportsAtExit.compareAndSet(false, true)) {
      Privileged.get(this::addExitHook);
    }
  }

  private Thread addExitHook() {
    Thread hook =
        new Thread(
            () -> {
              if (budget.hasRefused()) {
                Console.say("debugOnFailure " + budget.takeReport());
              }
            },
            "lazylog-exit");
    hook.setContextClassLoader(null);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyStopping) {
      // Too late to say anything.
    }
    return hook;
  }

  @Override
  public @Nullable Object currentCall() {
    return currentStay();
  }

  @Override
  public boolean mayHaveCalls() {
    return true;
  }

  @Override
  public CallListener visit(@Nullable Object call) {
    Stay before = currentStay();
    Stay host = (Stay) call;
    makeCurrent(host != null && host.scope.isOpen() ? host : null);
    return new CallListener() {
      @Override
      public void left() {
        makeCurrent(before);
      }
    };
  }

  boolean hasStopped() {
    return hasStopped;
  }

  /** Returns the one object for all equal choices. */
  Choice share(Choice choice) {
    if (!choices.containsKey(choice)) {
      Capture.widen(() -> choices.putIfAbsent(choice, choice));
    }
    return requireNonNull(choices.get(choice));
  }

  /** Null outside all scopes. Its scope may have ended on another thread. */
  @Nullable Stay currentStay() {
    return ChosenThreads.mayIncludeCurrent() ? current.get() : null;
  }

  void makeCurrent(@Nullable Stay stay) {
    Stay before = currentStay();
    if (stay != null) {
      current.set(stay);
      if (before == null) {
        ChosenThreads.countCurrent(1);
      }
    } else if (before != null) {
      current.remove();
      ChosenThreads.countCurrent(-1);
      FalseYeses.forgetCurrent();
    }
  }
}
