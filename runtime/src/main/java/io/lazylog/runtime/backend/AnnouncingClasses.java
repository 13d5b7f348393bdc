package io.lazylog.runtime.backend;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.WeakIdentityMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes of logging libraries that were rewritten to announce each change of a level or
 * filter, or that have their {@code AdapterHook}s.
 */
public final class AnnouncingClasses {
  private static final WeakIdentityMap<ClassLoader, Set<String>> BY_LOADER =
      new WeakIdentityMap<>();
  private static final Set<String> OF_THE_JDK = ConcurrentHashMap.newKeySet();

  private AnnouncingClasses() {}

  public static void add(@Nullable ClassLoader loader, String internalName) {
    namesIn(loader).add(internalName);
  }

  public static boolean contains(Class<?> type) {
    return contains(type.getClassLoader(), type.getName().replace('.', '/'));
  }

  static boolean contains(@Nullable ClassLoader loader, String internalName) {
    return namesIn(loader).contains(internalName);
  }

  private static Set<String> namesIn(@Nullable ClassLoader loader) {
    Set<String> names = loader == null ? OF_THE_JDK : BY_LOADER.get(loader);
    return names != null
        ? names
        : BY_LOADER.keepFirst(requireNonNull(loader), ConcurrentHashMap.<String>newKeySet());
  }
}
