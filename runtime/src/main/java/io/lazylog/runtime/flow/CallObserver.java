package io.lazylog.runtime.flow;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Takes the calls of some traced methods in place of the program's logger. Woven code names it by a
 * seat, which the next observer uses again, so that a class gains no constant with each one.
 */
public abstract class CallObserver {
  private static final AtomicReferenceArray<@Nullable CallObserver> SEATS =
      new AtomicReferenceArray<>(16);

  /** Returns the seat, or -1 if all are taken. */
  public final int takeSeat() {
    for (int seat = 0; seat < SEATS.length(); seat++) {
      if (SEATS.compareAndSet(seat, null, this)) {
        return seat;
      }
    }
    return -1;
  }

  public static void vacate(int seat) {
    SEATS.set(seat, null);
  }

  static @Nullable CallObserver at(int seat) {
    return SEATS.get(seat);
  }

  /**
   * Starts a call, or returns null to let it pass. The spec is the same object for each call of a
   * method.
   */
  protected abstract @Nullable Execution open(MethodSpec spec, String className, Class<?> owner);
}
