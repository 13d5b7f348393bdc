package io.lazylog;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Logs entry, exit, throwing and catching events for a method or constructor.
 *
 * <p>On a type it covers every declared method except synthetic ones, {@code toString}, {@code
 * equals} and {@code hashCode}. A method's own annotation wins. Without the agent it does nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Traced {
  /** The level of entry and exit events. */
  Level level() default Level.TRACE;

  /** The level of throwing and catching events. */
  Level exceptionLevel() default Level.ERROR;

  /** The logger's name; by default that of the declaring class. */
  String logger() default "";

  /** Whether the entry event shows the arguments. */
  boolean args() default true;

  /** Whether the exit event shows the result. */
  boolean result() default true;

  /** A call that takes longer logs its exit at WARN, even while {@link #level} is off. */
  long slowMillis() default -1;

  /** Expected exceptions: these types and their subtypes get no throwing or catching event. */
  Class<? extends Throwable>[] ignore() default {};

  /** Log4j's levels, declared here so that the annotations depend on nothing. */
  enum Level {
    TRACE,
    DEBUG,
    INFO,
    WARN,
    ERROR,
    FATAL,
    /** Never log these events. */
    OFF
  }
}
