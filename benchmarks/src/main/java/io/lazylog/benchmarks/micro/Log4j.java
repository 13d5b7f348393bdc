package io.lazylog.benchmarks.micro;

import java.util.Locale;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.openjdk.jmh.annotations.Benchmark;

/** Statements on Log4j 2. All but one are disabled. */
public class Log4j extends Order {
  private static final Logger LOG = LogManager.getLogger("off");
  private static final Logger ON = LogManager.getLogger("plain");
  private final Logger log = LogManager.getLogger("off");

  @Benchmark
  public void empty() {}

  @Benchmark
  public void guardedInstance() {
    if (log.isDebugEnabled()) {
      log.debug("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void concatenation() {
    LOG.debug("order " + id + " of " + customer);
  }

  @Benchmark
  public void concatenationInstance() {
    log.debug("order " + id + " of " + customer);
  }

  @Benchmark
  public void format() {
    LOG.debug(String.format(Locale.ROOT, "order %d of %s", id, customer));
  }

  @Benchmark
  public void enabled() {
    ON.debug("order " + id + " of " + customer);
  }
}
