package io.lazylog;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holds the DEBUG events of each call, and writes them only if the call fails: if an exception
 * leaves it, or an error is logged inside it. It needs Log4j 2 or Logback.
 *
 * <p>On a type it covers the same methods as {@link Traced}, and a method's own annotation wins. An
 * attribute that is left out follows the agent's option. Without the agent it does nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface DebugOnFailure {
  /** Logger names, each with those below it; by default the package of the declaring class. */
  String[] loggers() default {};

  /** The finest level that is held. */
  Traced.Level level() default Traced.Level.DEBUG;

  /** A call that takes longer counts as failed. */
  long slowMillis() default -1;
}
