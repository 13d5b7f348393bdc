package io.lazylog.runtime.watch;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * All the compiled code of one kind that takes a level for off. A site's new target makes the JVM
 * stop every thread to discard that site's code, which for thousands of sites takes seconds. So
 * each such site also reads the target of this one, and a long change discards them all in one go.
 */
public final class CompiledCode extends MutableCallSite {
  public static final CompiledCode OF_GUARDS = new CompiledCode();
  public static final CompiledCode OF_TRACING = new CompiledCode();

  /** Compiling everything again is dear too, so a change of a few loggers must stay below this. */
  private static final long BUDGET_NANOS = 8_000_000L;

  /** Targets that are set closer together than this belong to one change. */
  private static final long GAP_NANOS = 100_000_000L;

  private long spentNanos;
  private long lastNanos;

  private CompiledCode() {
    super(methodType(Object.class));
  }

  /** The caller holds the lock of {@link LevelWatch}. */
  void retarget(MutableCallSite site, MethodHandle target) {
    if (System.nanoTime() - lastNanos > GAP_NANOS) {
      spentNanos = 0;
    } else if (spentNanos > BUDGET_NANOS) {
      discard();
      spentNanos = 0;
    }
    long start = System.nanoTime();
    site.setTarget(target);
    lastNanos = System.nanoTime();
    spentNanos += lastNanos - start;
  }

  /**
   * The JIT notes who read a constant site's target, used or not. The target must be a new object,
   * which the handle for a zero or a null is not.
   */
  void discard() {
    setTarget(MethodHandles.constant(Object.class, this));
  }
}
