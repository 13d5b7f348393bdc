package io.lazylog.runtime.support;

import static java.util.Objects.requireNonNull;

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
public abstract class ClassCache<T> {
  private static final Set<ClassLoader> OUR_LOADERS = ourLoaders();

  private final Map<Class<?>, T> ofLongLivedClasses = new ConcurrentHashMap<>();
  private final ClassValue<T> ofOtherClasses =
      new ClassValue<T>() {
        @Override
        protected T computeValue(Class<?> type) {
          return ClassCache.this.computeValue(type);
        }
      };

  /** Not for start-up, where a lambda costs more than a subclass. */
  public static <T> ClassCache<T> of(Function<Class<?>, T> compute) {
    return new ClassCache<T>() {
      @Override
      protected T computeValue(Class<?> type) {
        return compute.apply(type);
      }
    };
  }

  /** In a race it may run twice, and all get the first result. */
  protected abstract T computeValue(Class<?> type);

  public final T get(Class<?> type) {
    if (!outlivesUs(type.getClassLoader())) {
      return ofOtherClasses.get(type);
    }
    T known = ofLongLivedClasses.get(type);
    if (known == null) {
      ofLongLivedClasses.putIfAbsent(type, computeValue(type));
      known = requireNonNull(ofLongLivedClasses.get(type));
    }
    return known;
  }

  /** A shared library that is handed a web application's logger must not keep its class. */
  public static boolean outlives(Class<?> type, Class<?> caller) {
    ClassLoader owner = type.getClassLoader();
    for (ClassLoader loader = caller.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader == owner) {
        return true;
      }
    }
    return owner == null;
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
