package io.lazylog.runtime.logger;

/** Log4j's standard levels, from the most verbose. */
public enum Severity {
  TRACE(0),
  DEBUG(1),
  INFO(2),
  WARN(3),
  ERROR(4),
  FATAL(5),
  OFF(6);

  /** Passed as a plain number on hot paths, where the JIT can treat it as a constant. */
  public final int rank;

  Severity(int rank) {
    this.rank = rank;
  }
}
