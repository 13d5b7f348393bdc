package io.lazylog.weaver.aspectj;

import io.lazylog.aspects.AnnotatedTracing;
import io.lazylog.aspects.CallJoinPoint;
import io.lazylog.aspects.FlowTracing;
import io.lazylog.runtime.flow.Execution;
import io.lazylog.runtime.flow.FlowAdvice;
import org.jspecify.annotations.Nullable;

/** Hands the calls of traced methods to the advice of {@link FlowTracing}. */
final class AspectAdvice implements FlowAdvice {
  // The advice keeps no state, so one instance serves every concrete aspect.
  private static final FlowTracing ASPECT = new AnnotatedTracing();

  @Override
  public void enter(Execution execution) {
    ASPECT.enter(new CallJoinPoint(execution));
  }

  @Override
  public void exit(Execution execution, @Nullable Object result) {
    ASPECT.exit(new CallJoinPoint(execution), result);
  }

  @Override
  public void throwing(Execution execution, Throwable thrown) {
    ASPECT.throwing(new CallJoinPoint(execution), thrown);
  }

  @Override
  public void catching(Execution execution, Throwable caught, int line) {
    ASPECT.catching(new CallJoinPoint(execution), caught, line);
  }
}
