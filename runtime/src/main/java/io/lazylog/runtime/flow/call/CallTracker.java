package io.lazylog.runtime.flow.call;

import org.jspecify.annotations.Nullable;

/**
 * Knows which call each thread works for, and lets work that runs later be put back in its call.
 */
public interface CallTracker {
  /** Null if the current thread is in none. */
  @Nullable Object currentCall();

  /** False if no thread is in a call, and none awaits its outcome. */
  boolean mayHaveCalls();

  /** The current thread works for that call, or for none, until the listener has {@code left}. */
  CallListener visit(@Nullable Object call);
}
