package io.lazylog.runtime.capture;

import io.lazylog.runtime.logger.Severity;
import org.jspecify.annotations.Nullable;

/** Takes the statements of one call. */
public interface Collector {
  /** Comes on the statement's thread. */
  void take(Offer statement);

  /** For the statement that is being made now, and that comes later on an asynchronous logger's. */
  default Collector reserve() {
    return this;
  }

  /** A statement could not be had, since the queue of the asynchronous loggers is full. */
  default void miss() {}

  /** Finds the collector of the current thread. */
  interface Finder {
    /** Null unless the thread is in a call that wants this logger at this level. */
    @Nullable Collector find(String logger, Severity level);

    /** Whether the current thread is in a call that wants anything. */
    boolean hasCurrentThread();

    /** Whether any thread may. {@link Capture#widen} must be told before that grows. */
    boolean mayWant(String logger, Severity level);

    /** A level check in that method stays false, for that reason. */
    void leftOff(String place, String reason);

    /** The time from then is lazylog's own, and not that of the thread's calls. */
    void chargeSince(long nanos);

    /** Whether the current thread may be made to read a class file. */
    default boolean mayRead() {
      return true;
    }

    /** The current thread is about to log an error. */
    default void beforeError(String logger, Outlet outlet) {}
  }
}
