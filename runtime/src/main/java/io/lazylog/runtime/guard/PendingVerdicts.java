package io.lazylog.runtime.guard;

import io.lazylog.runtime.support.WeakIdentityMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The statements whose arguments have not yet been searched for effects. Most never run, or only
 * while their level is on, so the search waits until one is about to be skipped.
 */
public final class PendingVerdicts {
  /** In a guard's spec, comes before the statement's place. */
  public static final char MARK = '\2';

  private static final WeakIdentityMap<ClassLoader, Map<String, BooleanSupplier>> BY_LOADER =
      new WeakIdentityMap<>();

  private PendingVerdicts() {}

  /**
   * The place tells a statement from all others in any version of its class. The search must not
   * hold the loader.
   */
  public static void add(
      ClassLoader loader, String internalName, String place, BooleanSupplier isHarmless) {
    BY_LOADER
        .keepFirst(loader, new ConcurrentHashMap<>())
        .put(internalName.replace('/', '.') + MARK + place, isHarmless);
  }

  /** A statement that asks afterwards is not skipped. */
  public static void forgetAll() {
    BY_LOADER.clear();
  }

  /**
   * Null if the class was rewritten in another JVM or for another loader, so that nothing is known.
   */
  static @Nullable BooleanSupplier find(Class<?> caller, String place) {
    ClassLoader loader = caller.getClassLoader();
    Map<String, BooleanSupplier> pending = loader == null ? null : BY_LOADER.get(loader);
    return pending == null ? null : pending.get(caller.getName() + MARK + place);
  }
}
