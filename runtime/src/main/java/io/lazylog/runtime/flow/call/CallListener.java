package io.lazylog.runtime.flow.call;

import org.jspecify.annotations.Nullable;

/**
 * Hears what happens in one {@link Call}. Traced code that it runs makes no events, and what it
 * throws reaches neither the program nor the other listeners.
 */
public interface CallListener {
  /** Why a thread comes back to a call that has left the stack before its outcome. */
  enum Visit {
    /** A suspended function goes on. */
    RESUMING,
    /** The publisher that it returned is subscribed to, or asked for more. */
    PRODUCING,
    /** That publisher passes a signal on, to code that belongs to the call around this one. */
    HANDING_OVER
  }

  /** There are no arguments if they are hidden or not known. The program may change them later. */
  default void entered(Call call, @Nullable Object[] arguments) {}

  /** The calls inside this one have ended by now, even those whose end a stack overflow lost. */
  default void caught(Throwable caught, int line) {}

  /** The method has returned or thrown. This comes on the call's thread, before all below. */
  default void left() {}

  /** Whether it wants an outcome that comes later, in place of the object that promises it. */
  default boolean waitsForOutcome() {
    return false;
  }

  /** The method has returned a promise. A cold one has an outcome for each subscription. */
  default void deferred(Object promise, boolean isCold, long nanos) {}

  default void subscribed() {}

  /**
   * Returns who hears of this visit's {@link #caught} and {@link #left}, if anyone. Visits come on
   * any thread, and may overlap.
   */
  default @Nullable CallListener visited(Visit visit) {
    return null;
  }

  /** Null unless it matters to this listener which call a thread works for. */
  default @Nullable CallTracker tracker() {
    return null;
  }

  /** The outcome, which is a failure unless that is null. A late one comes on any thread. */
  default void ended(@Nullable Object result, @Nullable Throwable failure, long nanos) {}
}
