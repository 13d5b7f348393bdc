package io.lazylog.runtime.backend;

import io.lazylog.runtime.support.WeakIdentityMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The classes of logging libraries that were rewritten to announce each change of a level or
 * filter.
 */
public final class AnnouncingClasses {
  private static final WeakIdentityMap<ClassLoader, Set<String>> BY_LOADER =
      new WeakIdentityMap<>();

  private AnnouncingClasses() {}

  /** Takes a dotted name. */
  public static void add(ClassLoader loader, String className) {
    BY_LOADER.keepFirst(loader, ConcurrentHashMap.<String>newKeySet()).add(className);
  }

  public static boolean contains(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    Set<String> names = loader == null ? null : BY_LOADER.get(loader);
    return names != null && names.contains(type.getName());
  }
}
