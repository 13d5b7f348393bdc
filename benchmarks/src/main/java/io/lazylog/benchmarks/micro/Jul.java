package io.lazylog.benchmarks.micro;

import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openjdk.jmh.annotations.Benchmark;

/** Disabled statements on {@code java.util.logging}. */
public class Jul extends Order {
  private static final Logger LOG = Logger.getLogger("off");
  private final Logger log = Logger.getLogger("off");

  @Benchmark
  public void guarded() {
    if (LOG.isLoggable(Level.FINE)) {
      LOG.fine("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void guardedInstance() {
    if (log.isLoggable(Level.FINE)) {
      log.fine("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void concatenation() {
    LOG.fine("order " + id + " of " + customer);
  }

  @Benchmark
  public void concatenationInstance() {
    log.fine("order " + id + " of " + customer);
  }

  @Benchmark
  public void format() {
    LOG.fine(String.format(Locale.ROOT, "order %d of %s", id, customer));
  }

  @Benchmark
  public void boxing() {
    LOG.log(Level.FINE, "order {0} of {1}: {2}", new Object[] {id, customer, cents});
  }

  @Benchmark
  public void costlyCall() {
    LOG.log(Level.FINE, "order of {0}", describe());
  }

  @Benchmark
  public void alreadyBuilt() {
    LOG.log(Level.FINE, "order of {0}", customer);
  }
}
