package io.lazylog.benchmarks.micro;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.message.EntryMessage;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** The tracing aspect that one would write first, for the stock weaver. */
@Aspect
public class PlainAround {
  private static final Logger LOG = LogManager.getLogger("off");

  @Around("execution(* io.lazylog.benchmarks.micro.Flow.addAround(..))")
  public Object trace(ProceedingJoinPoint call) throws Throwable {
    if (!LOG.isTraceEnabled()) {
      return call.proceed();
    }
    EntryMessage entry = LOG.traceEntry(call.getSignature().getName(), call.getArgs());
    return LOG.traceExit(entry, call.proceed());
  }
}
