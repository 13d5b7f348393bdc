package io.lazylog.agent.options;

/** How much evidence of an effect keeps a statement. */
public enum DeferMode {
  AUTO,
  STRICT,
  ALL,
  OFF
}
