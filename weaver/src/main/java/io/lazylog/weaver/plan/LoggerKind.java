package io.lazylog.weaver.plan;

/** What a statement is made on, which says how its guard finds out whether it would log. */
public enum LoggerKind {
  /** A logger of a known API, whose level is asked. */
  API,
  /** The builder of a fluent chain. */
  BUILDER,
  /**
   * A method whose test is named by {@code guard=}, or a facade's that is called on {@code super}.
   */
  WRAPPER,
  /**
   * A method that looks as if it logged, a library's or a home-made one. It is run dry when the
   * statement first runs.
   */
  FACADE,
  /** Any object, in Groovy or Python. */
  SCRIPT
}
