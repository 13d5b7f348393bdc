package io.lazylog.runtime.capture;

import io.lazylog.runtime.support.EventLoops;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/**
 * An asynchronous queue that is nearly full may discard the program's own events, so held ones fill
 * at most half of it.
 */
public final class QueueRoom {
  private static final long PAUSE_NANOS = 200_000;
  private static final int MAX_PAUSES = 500;

  private QueueRoom() {}

  /** Takes the share of the queue that is free. Returns false if there is no room soon. */
  public static boolean await(DoubleSupplier freeShare) {
    for (int i = 0; freeShare.getAsDouble() < 0.5; i++) {
      if (i == MAX_PAUSES || EventLoops.isCurrent()) {
        return false;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return true;
  }
}
