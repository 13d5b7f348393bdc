package io.lazylog.runtime.flow;

import io.lazylog.runtime.support.Text;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * One watched call. It remembers its own depth, so an exit that was lost to a stack overflow cannot
 * skew later calls, and it reacts once however many aspects match the method.
 */
public final class ObservedCall {
  private static final @Nullable Object[] NO_ARGUMENTS = {};

  private final TracedMethod method;
  private final MethodLogger connection;
  private final ThreadFlow thread;
  private final boolean levelIsOn;
  private final int depth;
  private @Nullable Object[] arguments = NO_ARGUMENTS;
  private boolean started;
  private boolean finished;
  private boolean entryLogged;
  private @Nullable String timelineName;
  private long startNanos;

  ObservedCall(TracedMethod method, MethodLogger connection, ThreadFlow thread, boolean levelIsOn) {
    this.method = method;
    this.connection = connection;
    this.thread = thread;
    this.levelIsOn = levelIsOn;
    depth = thread.depth;
  }

  public void setArguments(@Nullable Object[] arguments) {
    this.arguments = arguments;
  }

  public void enter() {
    if (!started) {
      started = true;
      method.quietly(thread, this::start);
      arguments = NO_ARGUMENTS;
      startNanos = System.nanoTime();
    }
  }

  private void start() {
    if (levelIsOn && connection.admitCall(depth)) {
      connection.enter(arguments, depth);
      entryLogged = true;
      thread.depth = depth + 1;
    }
    if (method.timeline != null && method.timeline.isRecording()) {
      String name = Text.json(method.toString());
      timelineName = method.timeline.begin(name) ? name : null;
    }
  }

  public void exit(@Nullable Object result) {
    long nanos = elapsed();
    finish(
        () -> {
          if (!(result instanceof CompletionStage
              && (entryLogged || method.spec.slowMillis >= 0)
              && follow((CompletionStage<?>) result))) {
            logExit(result, nanos);
          }
        });
  }

  public void throwing(Throwable thrown) {
    long nanos = elapsed();
    finish(() -> connection.throwing(thrown, depth, nanos, entryLogged));
  }

  public void catching(Throwable caught, int line) {
    thread.depth = entryLogged ? depth + 1 : depth;
    method.quietly(thread, () -> connection.catching(caught, line, depth));
  }

  private void finish(Runnable event) {
    if (!started || finished) {
      return;
    }
    finished = true;
    thread.depth = depth;
    Timeline timeline = method.timeline;
    String name = timelineName;
    if (timeline != null && name != null) {
      method.quietly(thread, () -> timeline.end(name));
    }
    method.quietly(thread, event);
  }

  /** Logs the outcome when the stage completes. Returns false if the stage takes no callbacks. */
  @SuppressWarnings("FutureReturnValueIgnored") // The program keeps the original stage.
  private boolean follow(CompletionStage<?> stage) {
    // A stage that is already complete calls back at once, and that event must get through.
    thread.busy = false;
    try {
      stage.whenComplete(
          (value, failure) ->
              method.quietly(ThreadFlow.current(), () -> completed(value, failure)));
      return true;
    } catch (RuntimeException refused) {
      return false;
    } finally {
      thread.busy = true;
    }
  }

  private void completed(@Nullable Object value, @Nullable Throwable failure) {
    if (failure == null) {
      logExit(value, elapsed());
    } else {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      connection.throwing(cause == null ? failure : cause, depth, elapsed(), entryLogged);
    }
  }

  private void logExit(@Nullable Object result, long nanos) {
    connection.exit(millis -> connection.messages.exit(result, millis), depth, nanos, entryLogged);
  }

  private long elapsed() {
    return System.nanoTime() - startNanos;
  }
}
