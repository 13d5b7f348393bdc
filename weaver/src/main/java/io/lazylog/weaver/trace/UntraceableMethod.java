package io.lazylog.weaver.trace;

/** A method that is left as it was. The message says why. */
final class UntraceableMethod extends Exception {
  private static final long serialVersionUID = 1;

  UntraceableMethod(String reason) {
    super(reason);
  }
}
