package io.lazylog.runtime.proof;

import java.util.function.Predicate;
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

  /**
   * For a call that may act: why it would do so with its level off too. Null if the level may be
   * all the reason. More is looked into for a call that is in use.
   */
  public abstract @Nullable NeverSkipped obstacleTo(
      Class<?> type, CalledMethod method, @Nullable Object[] operands, boolean isInUse);

  /**
   * Takes a class that the real call is about to initialise, and does so now if nobody could tell.
   * Returns whether it is initialised.
   */
  public abstract boolean initialiseIfQuiet(Class<?> type);

  /**
   * Whether a method with one parameter does nothing with it but hand it to calls that pass the
   * test. Calls on the same object are followed. The test gets each other as {@code owner.name},
   * with internal names, and one into the JDK on the same object after {@code this:}.
   */
  public abstract boolean onlyHandsTo(
      Class<?> type, String method, String descriptor, Predicate<String> test);

  /** Null if the class has no file. */
  public abstract @Nullable CheckUses checkUsesIn(Class<?> type);
}
