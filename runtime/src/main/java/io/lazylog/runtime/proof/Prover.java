package io.lazylog.runtime.proof;

import org.jspecify.annotations.Nullable;

/** Reads the method that a log call would run. Only the agent has one. */
public abstract class Prover {
  private static volatile @Nullable Prover installed;

  public final void install() {
    installed = this;
  }

  public static @Nullable Prover installed() {
    return installed;
  }

  /**
   * Takes the receiver's class, or the owner of a static method, and the guard's three operands. It
   * never throws.
   */
  public abstract Proof prove(Class<?> type, CalledMethod method, @Nullable Object[] operands);
}
