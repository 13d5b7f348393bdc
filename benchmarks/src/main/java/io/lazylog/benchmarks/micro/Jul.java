package io.lazylog.benchmarks.micro;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.openjdk.jmh.annotations.Benchmark;

/** Disabled statements on {@code java.util.logging}. */
public class Jul extends Order {
  private static final Logger LOG = Logger.getLogger("off");

  @Benchmark
  public void guarded() {
    if (LOG.isLoggable(Level.FINE)) {
      LOG.fine("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void concatenation() {
    LOG.fine("order " + id + " of " + customer);
  }
}
