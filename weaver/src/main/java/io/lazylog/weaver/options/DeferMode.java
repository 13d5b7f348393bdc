package io.lazylog.weaver.options;

/** How much evidence of an effect keeps a statement. */
public enum DeferMode {
  AUTO,
  STRICT,
  ALL,
  OFF
}
