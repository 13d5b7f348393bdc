package io.lazylog.runtime.link;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The calls that the agent adds to a class. Each is an {@code invokedynamic} on plain objects with
 * one string of static data, so the class gains no member and names no type that it cannot see.
 */
public enum Link {
  /** Whether a logger, a level and a marker could make an event. */
  MAY_LOG(boolean.class, 3),
  /** Whether a fluent builder could make an event. Takes two unused values, like every guard. */
  MAY_BUILD(boolean.class, 3),
  /** Whether a home-made wrapper could do anything, given its first operands. */
  MAY_PASS(boolean.class, 3),
  /** Counts a skipped statement. */
  COUNT(void.class, 0),
  OPEN(Object.class, 0),
  IS_OBSERVED(boolean.class, 1),
  SET_ARGUMENTS(void.class, 2),
  ENTER(void.class, 1),
  EXIT(void.class, 2),
  CONSTRUCTED(void.class, 1),
  THROWING(void.class, 2),
  CATCHING(void.class, 2),
  /** Enters or leaves a {@code cflow}. */
  FLOW_STEP(void.class, 0),
  IS_IN_FLOW(boolean.class, 0);

  private final Class<?> result;
  public final int parameters;

  Link(Class<?> result, int parameters) {
    this.result = result;
    this.parameters = parameters;
  }

  public MethodType type() {
    return MethodType.genericMethodType(parameters).changeReturnType(result);
  }

  public boolean isGuard() {
    return this == MAY_LOG || this == MAY_BUILD || this == MAY_PASS;
  }

  /** Behaves as if the agent were not there: guards let everything through, the rest do nothing. */
  public MethodHandle neutral() {
    return always(result == boolean.class ? (Object) isGuard() : null);
  }

  /** A target that ignores its operands. */
  public MethodHandle always(@Nullable Object answer) {
    MethodHandle constant = MethodHandles.constant(Object.class, answer).asType(methodType(result));
    return MethodHandles.dropArguments(constant, 0, type().parameterList());
  }
}
