package io.lazylog.runtime.render.inspect;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known about each class. A {@link ClassValue} alone would store our objects in the JDK's
 * classes, and so keep a web application that carries this runtime from being unloaded.
 */
final class ClassCache<T> extends ClassValue<T> {
  private static final Set<ClassLoader> OUR_LOADERS = ourLoaders();

  private final Map<Class<?>, T> ofLongLivedClasses = new ConcurrentHashMap<>();
  private final Function<Class<?>, T> compute;

  ClassCache(Function<Class<?>, T> compute) {
    this.compute = compute;
  }

  T of(Class<?> type) {
    if (!outlivesUs(type.getClassLoader())) {
      return get(type);
    }
    T known = ofLongLivedClasses.get(type);
    if (known == null) {
      known = compute.apply(type);
      ofLongLivedClasses.put(type, known);
    }
    return known;
  }

  @Override
  protected T computeValue(Class<?> type) {
    return compute.apply(type);
  }

  private static boolean outlivesUs(@Nullable ClassLoader loader) {
    return loader == null || OUR_LOADERS.contains(loader);
  }

  private static Set<ClassLoader> ourLoaders() {
    Set<ClassLoader> loaders = Collections.newSetFromMap(new IdentityHashMap<>());
    try {
      ClassLoader loader = ClassCache.class.getClassLoader();
      for (; loader != null; loader = loader.getParent()) {
        loaders.add(loader);
      }
    } catch (SecurityException denied) {
      // The classes of the loaders further up get a ClassValue.
    }
    return loaders;
  }
}
