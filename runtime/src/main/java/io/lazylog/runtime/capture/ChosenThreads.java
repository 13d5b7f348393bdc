package io.lazylog.runtime.capture;

import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.stream.Stream;

/**
 * Rules out, in a nanosecond, most threads that no {@link Collector} waits on. Threads share slots,
 * so a yes is only a maybe.
 */
public final class ChosenThreads {
  private static final int SLOTS = 256;

  /** A cache line for each slot. */
  private static final int SPACING = 16;

  /** Read without a lock: a thread need see only the count that it has added itself. */
  private static final int[] COUNTS = new int[SLOTS * SPACING];

  private static final Object[] LOCKS = Stream.generate(Object::new).limit(SLOTS).toArray();

  static final MethodHandle MAY_INCLUDE_CURRENT =
      Handles.of(MethodHandles.lookup(), "mayIncludeCurrent");

  private ChosenThreads() {}

  public static boolean mayIncludeCurrent() {
    return COUNTS[slot() * SPACING] != 0;
  }

  /** Takes 1 as the current thread is chosen, and -1 as it no longer is. */
  public static void countCurrent(int change) {
    count(slot(), change);
  }

  /** The same for a user that keeps no track of threads. */
  public static void countAll(int change) {
    for (int slot = 0; slot < SLOTS; slot++) {
      count(slot, change);
    }
  }

  private static void count(int slot, int change) {
    synchronized (LOCKS[slot]) {
      COUNTS[slot * SPACING] += change;
    }
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }
}
