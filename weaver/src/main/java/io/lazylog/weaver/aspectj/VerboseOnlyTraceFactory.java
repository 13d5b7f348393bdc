package io.lazylog.weaver.aspectj;

import io.lazylog.runtime.support.Console;
import org.aspectj.weaver.tools.DefaultTrace;
import org.aspectj.weaver.tools.Trace;
import org.aspectj.weaver.tools.TraceFactory;

/** Sends what AspectJ would print by itself to the agent's verbose output. */
final class VerboseOnlyTraceFactory extends TraceFactory {
  @Override
  @SuppressWarnings("rawtypes") // As AspectJ declares it.
  public Trace getTrace(Class type) {
    return new DefaultTrace(type) {
      @Override
      public void warn(String message, Throwable cause) {
        Console.explain("AspectJ: " + message + ": " + cause);
      }

      @Override
      public void error(String message, Throwable cause) {
        warn(message, cause);
      }
    };
  }
}
