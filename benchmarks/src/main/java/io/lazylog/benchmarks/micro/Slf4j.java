package io.lazylog.benchmarks.micro;

import org.openjdk.jmh.annotations.Benchmark;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Disabled statements on SLF4J. The fork's flags choose the back end. */
public class Slf4j extends Order {
  private static final Logger LOG = LoggerFactory.getLogger("off");

  @Benchmark
  public void concatenation() {
    LOG.debug("order " + id + " of " + customer);
  }

  @Benchmark
  public void alreadyBuilt() {
    LOG.debug("order of {}", customer);
  }
}
