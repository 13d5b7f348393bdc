package io.lazylog.weaver.aspectj;

import io.lazylog.runtime.support.Console;
import org.aspectj.weaver.tools.DefaultTrace;
import org.aspectj.weaver.tools.Trace;
import org.aspectj.weaver.tools.TraceFactory;

/**
 * The build puts this in place of AspectJ's factory, which would start {@code java.util.logging}
 * before the program has chosen its log manager, and fails in a runtime without that module.
 */
public final class SilentTraceFactory extends TraceFactory {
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
