package io.lazylog.benchmarks.micro;

import java.util.ArrayDeque;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.helpers.SubstituteLogger;

/** Disabled statements on SLF4J. The fork's flags choose the back end. */
public class Slf4j extends Order {
  private static final Logger LOG = LoggerFactory.getLogger("off");
  private final Logger log = LoggerFactory.getLogger("off");
  private final Logger[] mixed = {LOG, NOPLogger.NOP_LOGGER, substitute(), LOG};
  private int turn;

  @Benchmark
  public void guarded() {
    if (LOG.isDebugEnabled()) {
      LOG.debug("order " + id + " of " + customer);
    }
  }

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
  public void boxing() {
    LOG.debug("order {} of {}: {}", id, customer, cents);
  }

  @Benchmark
  public void costlyCall() {
    LOG.debug("order of {}", describe());
  }

  @Benchmark
  public void alreadyBuilt() {
    LOG.debug("order of {}", customer);
  }

  @Benchmark
  public void guardedMixed() {
    Logger logger = mixed[turn++ & 3];
    if (logger.isDebugEnabled()) {
      logger.debug("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void concatenationMixed() {
    mixed[turn++ & 3].debug("order " + id + " of " + customer);
  }

  private static Logger substitute() {
    SubstituteLogger logger = new SubstituteLogger("off", new ArrayDeque<>(), true);
    logger.setDelegate(LOG);
    return logger;
  }
}
