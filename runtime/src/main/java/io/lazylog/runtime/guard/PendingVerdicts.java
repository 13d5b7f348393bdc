package io.lazylog.runtime.guard;

import io.lazylog.runtime.support.WeakIdentityMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The statements whose arguments have not yet been searched for effects. Most never run, or only
 * while their level is on, so the search waits until one is about to be skipped.
 */
public final class PendingVerdicts {
  /** In a guard's spec, comes before the statement's number. */
  public static final char MARK = '#';

  private static final AtomicInteger NUMBERS = new AtomicInteger();
  private static final WeakIdentityMap<ClassLoader, Map<Integer, BooleanSupplier>> BY_LOADER =
      new WeakIdentityMap<>();

  private PendingVerdicts() {}

  /** Returns the statement's number. The search must not hold the loader. */
  public static int add(ClassLoader loader, BooleanSupplier isHarmless) {
    int number = NUMBERS.incrementAndGet();
    BY_LOADER.keepFirst(loader, new ConcurrentHashMap<>()).put(number, isHarmless);
    return number;
  }

  /**
   * Null if the class was rewritten in another JVM or for another loader, so that nothing is known.
   */
  static @Nullable BooleanSupplier find(Class<?> caller, int number) {
    ClassLoader loader = caller.getClassLoader();
    Map<Integer, BooleanSupplier> pending = loader == null ? null : BY_LOADER.get(loader);
    return pending == null ? null : pending.get(number);
  }
}
