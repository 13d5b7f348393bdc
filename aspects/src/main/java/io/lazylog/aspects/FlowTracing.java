package io.lazylog.aspects;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.jspecify.annotations.Nullable;

/**
 * Logs the flow through the executions that {@link #scope} selects. Extend it in {@code aop.xml}.
 *
 * <p>The agent supplies the join points, as {@link CallJoinPoint}s, so that a call allocates
 * nothing while its level is off.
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

  /** Whether anyone wants to hear how this call ends. Tested before a result is boxed. */
  @Pointcut(value = "if()", argNames = "call")
  public static boolean observed(JoinPoint call) {
    return call instanceof CallJoinPoint.Observed;
  }

  /** Logs the entry event. */
  @Before(value = "traced()", argNames = "call")
  public final void enter(JoinPoint call) {
    if (observed(call)) {
      ((CallJoinPoint.Observed) call).call.enter();
    }
  }

  /** Logs the exit event. */
  @AfterReturning(
      pointcut = "traced() && observed(call)",
      returning = "result",
      argNames = "call,result")
  public final void exit(JoinPoint call, @Nullable Object result) {
    ((CallJoinPoint.Observed) call).call.exit(result);
  }

  /** Logs the exit event of a constructor, which has no result for {@link #exit} to bind. */
  @AfterReturning(pointcut = "traced() && execution(new(..))", argNames = "call")
  public final void constructed(JoinPoint call) {
    if (observed(call)) {
      exit(call, null);
    }
  }

  /** Logs the throwing event; the join point is null once another aspect has done so. */
  @AfterThrowing(pointcut = "traced()", throwing = "thrown", argNames = "call,thrown")
  public final void throwing(@Nullable JoinPoint call, Throwable thrown) {
    if (call instanceof CallJoinPoint) {
      ((CallJoinPoint) call).throwing(thrown);
    }
  }

  /**
   * Logs the catching event. The agent adds the calls, because a {@code handler} join point is no
   * execution and also fires in the handlers that compilers generate.
   */
  public static void catching(int line, @Nullable JoinPoint call, Throwable caught) {
    if (call instanceof CallJoinPoint) {
      ((CallJoinPoint) call).catching(caught, line);
    }
  }
}
