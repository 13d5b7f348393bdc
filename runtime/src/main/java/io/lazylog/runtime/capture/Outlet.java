package io.lazylog.runtime.capture;

import io.lazylog.runtime.logger.Severity;
import java.util.List;
import java.util.function.Consumer;

/** One logging context of a back end, for those who write to it. */
public interface Outlet {
  /**
   * Runs the task once the events that this thread has logged so far have passed the gates: at
   * once, or on the thread of asynchronous loggers. Returns false if their queue has no room.
   */
  default boolean inOrder(Runnable task) {
    task.run();
    return true;
  }

  /** Whether {@link #inOrder} means later. */
  default boolean isQueued() {
    return false;
  }

  /** Writes a WARN line like a {@link HeldEvent} of this moment, once it is given its text. */
  Consumer<String> notice(String logger);

  /** Names each appender and filter with a threshold that would drop such an event. */
  List<String> thresholdsAbove(String logger, Severity level);
}
