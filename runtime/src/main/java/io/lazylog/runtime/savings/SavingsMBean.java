package io.lazylog.runtime.savings;

/** The counters of {@code report=}, published as {@code io.lazylog:type=Savings}. */
public interface SavingsMBean {
  /** How many times a statement was skipped. */
  long getTotalSkipped();

  /** One line for each statement, the most often skipped first. */
  String[] getStatements();
}
