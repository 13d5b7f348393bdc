package io.lazylog.runtime.flow;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.support.Privileged;
import org.jspecify.annotations.Nullable;

/** What rewritten methods call. Their {@code call} is what {@link Link#OPEN} gave them. */
public final class FlowHooks {
  private static volatile @Nullable FlowAdvice advice;

  private FlowHooks() {}

  public static synchronized void use(FlowAdvice aspect) {
    advice = Privileged.isNeeded() ? new PrivilegedAdvice(aspect) : aspect;
  }

  public static synchronized void useWithoutAspectJ() {
    if (advice == null) {
      use(new PlainAdvice());
    }
  }

  public static boolean areInUse() {
    return advice != null;
  }

  /** Hands over the next argument. */
  public static void argument(Object call, @Nullable Object value) {
    ((Execution) call).addArgument(value);
  }

  public static void enter(Object call) {
    requireNonNull(advice).enter((Execution) call);
  }

  public static void exit(Object call, @Nullable Object result) {
    requireNonNull(advice).exit((Execution) call, result);
  }

  public static void throwing(
      Throwable thrown, @Nullable Object call, Class<?> owner, String table, int method) {
    if (method >= 0) {
      requireNonNull(advice).throwing(executionOf(call, owner, table, method), thrown);
    }
  }

  public static void catching(
      Throwable caught, int line, @Nullable Object call, Class<?> owner, String table, int method) {
    if (method >= 0) {
      requireNonNull(advice).catching(executionOf(call, owner, table, method), caught, line);
    }
  }

  private static Execution executionOf(
      @Nullable Object call, Class<?> owner, String table, int method) {
    return call != null ? (Execution) call : OpeningSite.of(owner, table).method(method);
  }
}
