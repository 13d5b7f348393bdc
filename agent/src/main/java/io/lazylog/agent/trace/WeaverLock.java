package io.lazylog.agent.trace;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread at a time use a weaver. */
public final class WeaverLock {
  private static final int PATIENCE_SECONDS = 30;

  private final ReentrantLock lock = new ReentrantLock();

  /**
   * Gives up in the end: the weaver reads through a class loader whose lock the caller may hold.
   */
  public void acquire() throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          if (lock.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            return;
          }
          throw new IOException("the weaver was busy for " + PATIENCE_SECONDS + " seconds");
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  public void release() {
    lock.unlock();
  }
}
