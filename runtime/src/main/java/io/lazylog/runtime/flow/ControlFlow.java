package io.lazylog.runtime.flow;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One {@code cflow} of a pointcut: how deeply each thread is inside it. */
public final class ControlFlow {
  private static final Map<String, ControlFlow> BY_NAME = new ConcurrentHashMap<>();

  private final ThreadLocal<int[]> depth = ThreadLocal.withInitial(() -> new int[1]);

  private ControlFlow() {}

  static ControlFlow named(String name) {
    return BY_NAME.computeIfAbsent(name, any -> new ControlFlow());
  }

  boolean isActive() {
    return depth.get()[0] > 0;
  }

  /** Returns the flows that the call has entered, with this one. */
  Object enter(@Nullable Object earlier) {
    Entered entered = new Entered(depth.get(), (Entered) earlier);
    entered.depth[0]++;
    return entered;
  }

  /** Leaves all the flows that a call entered. */
  public static void leave(@Nullable Object flows) {
    for (Entered entered = (Entered) flows; entered != null; entered = entered.earlier) {
      entered.depth[0]--;
    }
  }

  private static final class Entered {
    final int[] depth;
    final @Nullable Entered earlier;

    Entered(int[] depth, @Nullable Entered earlier) {
      this.depth = depth;
      this.earlier = earlier;
    }
  }
}
