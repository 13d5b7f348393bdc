package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.support.Text;
import java.util.function.LongSupplier;

/** Caps the failures that are written, so that an outage does not flood the log. */
final class FailureBudget {
  /** What is not used is saved up for this long, so that a short burst is written whole. */
  private static final int SAVED_SECONDS = 20;

  private final int perSecond;
  private final LongSupplier clock;
  private double left;
  private long lastNanos;
  private volatile long refused;

  FailureBudget(int perSecond, LongSupplier nanoClock) {
    this.perSecond = perSecond;
    clock = nanoClock;
    left = (double) SAVED_SECONDS * perSecond;
    lastNanos = clock.getAsLong();
  }

  synchronized boolean admit() {
    long now = clock.getAsLong();
    left = Math.min((double) SAVED_SECONDS * perSecond, left + (now - lastNanos) / 1e9 * perSecond);
    lastNanos = now;
    boolean admits = left >= 1;
    left -= admits ? 1 : 0;
    return admits;
  }

  synchronized void countRefused() {
    refused++;
  }

  /** Whether no failure has come for a second. */
  synchronized boolean hasRecovered() {
    return clock.getAsLong() - lastNanos > 1_000_000_000L;
  }

  boolean hasRefused() {
    return refused > 0;
  }

  /** Words the failures that were not written since the last report; empty if none. */
  synchronized String takeReport() {
    long count = refused;
    refused = 0;
    return count == 0
        ? ""
        : "dropped the events of "
            + Text.count(count, "failed call", "failed calls")
            + " (debugMaxFailuresPerSecond="
            + perSecond
            + ")";
  }
}
