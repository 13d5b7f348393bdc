package io.lazylog.runtime.flow;

import org.jspecify.annotations.Nullable;

/** What the advice of {@code FlowTracing} does, for woven code that runs with no AspectJ. */
final class PlainAdvice implements FlowAdvice {
  @Override
  public void enter(Execution execution) {
    execution.enter();
  }

  @Override
  public void exit(Execution execution, @Nullable Object result) {
    execution.exit(result);
  }

  @Override
  public void throwing(Execution execution, Throwable thrown) {
    execution.throwing(thrown);
  }

  @Override
  public void catching(Execution execution, Throwable caught, int line) {
    execution.catching(caught, line);
  }
}
