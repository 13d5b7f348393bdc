package io.lazylog.aspects;

import io.lazylog.runtime.flow.ObservedCall;
import io.lazylog.runtime.flow.TracedMethod;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * What the agent passes to {@link FlowTracing} in place of AspectJ's own join points, which need
 * static fields and an initialiser in every traced class, and an allocation in every call.
 *
 * <p>One instance stands for all the unobserved calls of a method. It carries only what the advice
 * reads: the reflective views of a join point are refused.
 */
public class CallJoinPoint implements JoinPoint {
  final TracedMethod method;

  /** Creates the join point that the unobserved calls of a method share. */
  public CallJoinPoint(TracedMethod method) {
    this.method = method;
  }

  /** Returns the join point of a call that starts now. */
  public final JoinPoint open() {
    ObservedCall call = method.open();
    return call == null ? this : new Observed(method, call);
  }

  /** Hands over the arguments, which are boxed for observed calls only. */
  public static void setArguments(JoinPoint observed, @Nullable Object[] arguments) {
    ((Observed) observed).call.setArguments(arguments);
  }

  void throwing(Throwable thrown) {
    method.throwingUnobserved(thrown);
  }

  void catching(Throwable caught, int line) {
    method.catchingUnobserved(caught, line);
  }

  @Override
  public String toShortString() {
    return method.toString();
  }

  @Override
  public String toLongString() {
    return method.toString();
  }

  @Override
  public String getKind() {
    return method.isConstructor() ? CONSTRUCTOR_EXECUTION : METHOD_EXECUTION;
  }

  @Override
  public Object getThis() {
    throw notCaptured();
  }

  @Override
  public Object getTarget() {
    throw notCaptured();
  }

  @Override
  public Object[] getArgs() {
    throw notCaptured();
  }

  @Override
  public Signature getSignature() {
    throw notCaptured();
  }

  @Override
  public SourceLocation getSourceLocation() {
    throw notCaptured();
  }

  @Override
  public StaticPart getStaticPart() {
    throw notCaptured();
  }

  private static UnsupportedOperationException notCaptured() {
    return new UnsupportedOperationException("flow tracing does not capture this");
  }

  /** A single call that is being logged or timed. */
  static final class Observed extends CallJoinPoint {
    final ObservedCall call;

    Observed(TracedMethod method, ObservedCall call) {
      super(method);
      this.call = call;
    }

    @Override
    void throwing(Throwable thrown) {
      call.throwing(thrown);
    }

    @Override
    void catching(Throwable caught, int line) {
      call.catching(caught, line);
    }
  }
}
