package io.lazylog.runtime.flow.log;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.runtime.flow.call.StackHeadroom;
import io.lazylog.runtime.flow.call.ThreadFlow;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes one call to the program's log. It remembers its own depth, so an exit that was lost to a
 * stack overflow cannot skew later calls.
 */
public final class LogListener implements CallListener {
  private final MethodSpec spec;
  private final Supplier<@Nullable MethodLogger> loggers;
  private final ThreadFlow thread;
  private final BooleanSupplier levelTest;
  private final int depth;
  private final @Nullable String outerProxy;
  private final LoggedCall logged;
  private boolean resultIsSecret;

  /** The supplier gives null while it is too early to touch the logging library. */
  public LogListener(
      MethodSpec spec,
      Supplier<@Nullable MethodLogger> loggers,
      ThreadFlow thread,
      BooleanSupplier levelTest) {
    this.spec = spec;
    this.loggers = loggers;
    this.thread = thread;
    this.levelTest = levelTest;
    depth = thread.logDepth;
    logged = new LoggedCall(depth);
    outerProxy = thread.openProxy;
  }

  /** For the calls that are not entered. It keeps nothing, so one serves all of a method's. */
  public static CallListener forExceptions(Supplier<@Nullable MethodLogger> loggers) {
    return new CallListener() {
      @Override
      public void caught(Throwable caught, int line) {
        LoggedCall call = new LoggedCall(ThreadFlow.current().logDepth);
        logOrHold(loggers, logger -> logger.catching(caught, line, call));
      }

      @Override
      public void ended(@Nullable Object result, @Nullable Throwable failure, long nanos) {
        LoggedCall call = new LoggedCall(ThreadFlow.current().logDepth);
        logOrHold(loggers, logger -> logger.throwing(requireNonNull(failure), call, nanos));
      }
    };
  }

  @Override
  public void entered(Call call, @Nullable Object[] arguments) {
    boolean levelIsOn = levelTest.getAsBoolean();
    thread.openProxy = spec.proxyOf.isEmpty() || !levelIsOn ? null : spec.name;
    MethodLogger logger = levelIsOn || spec.slowMillis >= 0 ? loggers.get() : null;
    resultIsSecret = logger != null && logger.messages.asksForSecret(arguments);
    logged.call = call;
    if (levelIsOn && logger != null) {
      logger.enter(arguments, logged);
    }
    if (logged.isEntered()) {
      thread.logDepth = depth + 1;
    }
  }

  @Override
  public void caught(Throwable caught, int line) {
    thread.logDepth = logged.isEntered() ? depth + 1 : depth;
    if (hasRoomFor(caught)) {
      logOrHold(loggers, logger -> logger.catching(caught, line, logged));
    }
  }

  @Override
  public void left() {
    thread.logDepth = depth;
    thread.openProxy = outerProxy;
  }

  @Override
  public boolean waitsForOutcome() {
    return mayLogExit();
  }

  /** The exit of a stage is its outcome alone. The others have one as they return, too. */
  @Override
  public void deferred(Object promise, boolean isCold, long nanos) {
    MethodLogger logger = promise instanceof CompletionStage ? null : loggers.get();
    if (logger != null && logged.isEntered()) {
      logger.exit(promise, resultIsSecret, logged, nanos);
    }
  }

  /** The calls inside a resumed function are as deep as they were before. */
  @Override
  public @Nullable CallListener visited(Visit visit) {
    if (visit != Visit.RESUMING) {
      return null;
    }
    ThreadFlow resuming = ThreadFlow.current();
    int before = resuming.logDepth;
    resuming.logDepth = logged.isEntered() ? depth + 1 : before;
    return new CallListener() {
      @Override
      public void caught(Throwable caught, int line) {
        logOrHold(loggers, logger -> logger.catching(caught, line, logged));
      }

      @Override
      public void left() {
        resuming.logDepth = before;
      }
    };
  }

  @Override
  public void ended(@Nullable Object result, @Nullable Throwable failure, long nanos) {
    if (failure == null) {
      MethodLogger logger = mayLogExit() ? loggers.get() : null;
      if (logger != null) {
        logger.exit(result, resultIsSecret, logged, nanos);
        logger.warnIfPromise(result);
      }
    } else if (hasRoomFor(failure)) {
      logOrHold(loggers, logger -> logger.throwing(failure, logged, nanos));
    }
  }

  private boolean mayLogExit() {
    return logged.isEntered() || spec.slowMillis >= 0;
  }

  /** Calls with no logged entry can be nested without limit, and so lie at the end of the stack. */
  private boolean hasRoomFor(Throwable thrown) {
    return logged.isEntered() || StackHeadroom.isAvailableAfter(thrown);
  }

  /** Makes an exception's event now, or once logging has started. */
  private static void logOrHold(
      Supplier<@Nullable MethodLogger> loggers, Consumer<MethodLogger> event) {
    MethodLogger logger = loggers.get();
    if (logger == null) {
      EarlyEvents.hold(() -> logOrHold(loggers, event));
    } else {
      event.accept(logger);
    }
  }
}
