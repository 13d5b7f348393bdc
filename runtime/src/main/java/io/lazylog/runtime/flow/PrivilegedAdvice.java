package io.lazylog.runtime.flow;

import io.lazylog.runtime.support.Privileged;
import org.jspecify.annotations.Nullable;

/**
 * Makes events with the agent's permissions: traced code need not be allowed to look into the
 * values that it passes.
 */
final class PrivilegedAdvice implements FlowAdvice {
  private final FlowAdvice advice;

  PrivilegedAdvice(FlowAdvice advice) {
    this.advice = advice;
  }

  @Override
  public void enter(Execution execution) {
    run(() -> advice.enter(execution));
  }

  @Override
  public void exit(Execution execution, @Nullable Object result) {
    run(() -> advice.exit(execution, result));
  }

  @Override
  public void throwing(Execution execution, Throwable thrown) {
    run(() -> advice.throwing(execution, thrown));
  }

  @Override
  public void catching(Execution execution, Throwable caught, int line) {
    run(() -> advice.catching(execution, caught, line));
  }

  private static void run(Runnable event) {
    Privileged.get(
        () -> {
          event.run();
          return true;
        });
  }
}
