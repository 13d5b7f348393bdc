package io.lazylog.aspects;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Pointcut;

/** Traces what is marked {@code @Traced}. */
@Aspect
public final class AnnotatedTracing extends FlowTracing {
  /** The methods that tracing a whole type covers. */
  @Pointcut(
      "execution(* *(..)) && !execution(String toString()) && !execution(int hashCode())"
          + " && !execution(boolean equals(Object))")
  public static void ordinaryMethod() {}

  @Override
  @Pointcut(
      "execution(@io.lazylog.Traced * *(..)) || execution(@io.lazylog.Traced new(..))"
          + " || (@within(io.lazylog.Traced) && ordinaryMethod())")
  public void scope() {}
}
