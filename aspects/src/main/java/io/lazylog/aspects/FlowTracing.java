package io.lazylog.aspects;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.jspecify.annotations.Nullable;

/**
 * Logs the flow through the executions that {@link #scope} selects. Extend it in {@code aop.xml},
 * or with an {@code @Aspect} class that {@code aop.xml} lists.
 *
 * <p>The agent supplies the join points, as {@link CallJoinPoint}s, and runs the advice only for
 * calls that can make an event.
 */
@Aspect
public abstract class FlowTracing {
  /** Any pointcut that selects executions. */
  @Pointcut
  public abstract void scope();

  /** The executions in scope that the agent can trace. */
  @Pointcut(
      "scope() && (execution(@io.lazylog.aspects.Traceable * *(..))"
          + " || execution(@io.lazylog.aspects.Traceable new(..)))")
  public final void traced() {}

  /** Logs the entry event. */
  @Before(value = "traced()", argNames = "call")
  public final void enter(JoinPoint call) {
    ((CallJoinPoint) call).execution.enter();
  }

  /** Logs the exit event. */
  @AfterReturning(pointcut = "traced()", returning = "result", argNames = "call,result")
  public final void exit(JoinPoint call, @Nullable Object result) {
    ((CallJoinPoint) call).execution.exit(result);
  }

  /** Logs the throwing event. */
  @AfterThrowing(pointcut = "traced()", throwing = "thrown", argNames = "call,thrown")
  public final void throwing(JoinPoint call, Throwable thrown) {
    ((CallJoinPoint) call).execution.throwing(thrown);
  }

  /**
   * Logs the catching event. The agent adds the calls, because a {@code handler} join point is no
   * execution and also fires in the handlers that compilers generate.
   */
  public final void catching(JoinPoint call, Throwable caught, int line) {
    ((CallJoinPoint) call).execution.catching(caught, line);
  }
}
