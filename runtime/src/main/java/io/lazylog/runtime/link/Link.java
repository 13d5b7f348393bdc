package io.lazylog.runtime.link;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The calls that the agent adds to a class and binds at run time. Each is an {@code invokedynamic}
 * on plain objects with one string of static data, so the class gains no member and names no type
 * that it cannot see.
 */
public enum Link {
  /** Whether a logger, a level and a marker could make an event. */
  MAY_LOG(boolean.class, Object.class, Object.class, Object.class),
  /** The same, for a logger in a static field of the calling class. */
  MAY_LOG_STATIC(boolean.class, Object.class, Object.class, Object.class),
  /** Whether a fluent builder could make an event. Takes two unused values, like every guard. */
  MAY_BUILD(boolean.class, Object.class, Object.class, Object.class),
  /**
   * Whether a static method that has to be read at run time could do anything, given its first
   * operands.
   */
  MAY_ACT(boolean.class, Object.class, Object.class, Object.class),
  /** Whether a call in Groovy or Python could make an event, given what it is made on. */
  MAY_SEND(boolean.class, Object.class, Object.class, Object.class),
  /** Whether a home-made wrapper could do anything, given its first operands. */
  MAY_PASS(boolean.class, Object.class, Object.class, Object.class),
  /** Counts a skipped statement. */
  COUNT(void.class),
  /** Starts a call of the method with this number in its table; null if nobody would hear of it. */
  OPEN(Object.class, int.class),
  /** For {@code this}, {@code target} and {@code args}. */
  IS_INSTANCE(boolean.class, Object.class),
  /** For {@code @this}, {@code @target} and {@code @args}. */
  IS_ANNOTATED(boolean.class, Object.class),
  IS_IN_FLOW(boolean.class),
  /** Adds a {@code cflow} to those that the call has entered, which are null at first. */
  ENTER_FLOW(Object.class, Object.class),
  /** Given a value and its call, what leads to a late outcome in its place; null for the value. */
  FOLLOW(Object.class, Object.class, Object.class),
  /** Given a statement's logger, one to call instead that knows its place; null for its own. */
  LOCATE(Object.class, Object.class);

  @SuppressWarnings("ImmutableEnumChecker") // A MethodType is immutable.
  private final MethodType type;

  public final String descriptor;

  Link(Class<?> result, Class<?>... parameters) {
    type = methodType(result, parameters);
    descriptor = type.toMethodDescriptorString();
  }

  public MethodType type() {
    return type;
  }

  public boolean isGuard() {
    return compareTo(MAY_PASS) <= 0;
  }

  /** Behaves as if the agent were not there: guards let everything through, the rest do nothing. */
  public MethodHandle neutral() {
    return always(type.returnType() == boolean.class ? (Object) isGuard() : null);
  }

  /** A target that ignores its operands. */
  public MethodHandle always(@Nullable Object answer) {
    MethodHandle constant =
        type.returnType() == void.class
            ? MethodHandles.constant(Object.class, null).asType(methodType(void.class))
            : MethodHandles.constant(type.returnType(), answer);
    return MethodHandles.dropArguments(constant, 0, type.parameterList());
  }
}
