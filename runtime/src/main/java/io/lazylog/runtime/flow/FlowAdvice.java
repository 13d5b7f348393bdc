package io.lazylog.runtime.flow;

import org.jspecify.annotations.Nullable;

/** Runs the advice of the aspect, which lives in AspectJ's class loader. */
public interface FlowAdvice {
  void enter(Execution execution);

  void exit(Execution execution, @Nullable Object result);

  void throwing(Execution execution, Throwable thrown);

  void catching(Execution execution, Throwable caught, int line);
}
