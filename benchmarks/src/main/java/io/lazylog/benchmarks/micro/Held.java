package io.lazylog.benchmarks.micro;

import io.lazylog.DebugOnFailure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Statements in a program that has a scope. The fork's flags choose the back end. */
public class Held extends Order {
  private static final int STATEMENTS = 100;
  private static final Logger CHOSEN = LoggerFactory.getLogger("chosen");
  private static final Logger OTHER = LoggerFactory.getLogger("off");
  private static final Logger TO_FILE = LoggerFactory.getLogger("plain");

  /** From the first scope on, the back end has lazylog's filter. */
  @Setup
  public void openAScope() {
    serve(CHOSEN);
  }

  @Benchmark
  public void notChosen() {
    OTHER.debug("order " + id + " of " + customer);
  }

  @Benchmark
  public void outside() {
    CHOSEN.debug("order " + id + " of " + customer);
  }

  @Benchmark
  public void guarded() {
    if (CHOSEN.isDebugEnabled()) {
      CHOSEN.debug("order " + id + " of " + customer);
    }
  }

  @Benchmark
  public void trivial() {
    CHOSEN.debug("order of {}", customer);
  }

  @Benchmark
  @OperationsPerInvocation(STATEMENTS)
  public void heldPlain() {
    serve(CHOSEN);
  }

  @Benchmark
  @OperationsPerInvocation(STATEMENTS)
  public void writtenPlain() {
    serve(TO_FILE);
  }

  @DebugOnFailure(loggers = "chosen")
  void serve(Logger log) {
    for (int i = 0; i < STATEMENTS; i++) {
      log.debug("order {} of {}", id, customer);
    }
  }
}
