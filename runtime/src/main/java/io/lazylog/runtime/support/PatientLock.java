package io.lazylog.runtime.support;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A lock that gives up in the end. The agent runs inside class loading and initialisation, where it
 * cannot know which locks its caller holds, so waiting for ever could deadlock the program.
 */
public final class PatientLock {
  private final ReentrantLock lock = new ReentrantLock();
  private final int seconds;

  public PatientLock(int seconds) {
    this.seconds = seconds;
  }

  /** Returns whether the lock was taken. An interrupt is left for the program to see. */
  public boolean acquire() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return lock.tryLock(seconds, TimeUnit.SECONDS);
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

  public void acquireOrThrow() throws IOException {
    if (!acquire()) {
      throw new IOException("waited " + seconds + " seconds for another thread");
    }
  }

  public void release() {
    lock.unlock();
  }
}
