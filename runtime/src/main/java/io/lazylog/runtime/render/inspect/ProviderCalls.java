package io.lazylog.runtime.render.inspect;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Supertypes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Calls the public methods of a JPA provider or MyBatis, on objects that the program got from it.
 */
final class ProviderCalls {
  private static final String[] PACKAGES = {
    "org.hibernate.", "org.eclipse.persistence.", "org.apache.openjpa.", "org.apache.ibatis."
  };
  private static final ClassCache<Map<String, Method>> METHODS =
      ClassCache.of(type -> new ConcurrentHashMap<>());

  private ProviderCalls() {}

  static boolean ask(Object target, String name, String... arguments)
      throws ReflectiveOperationException {
    return (Boolean) get(target, name, arguments);
  }

  static Object get(Object target, String name, String... arguments)
      throws ReflectiveOperationException {
    return requireNonNull(getOrNull(target, name, arguments));
  }

  static @Nullable Object getOrNull(Object target, String name, String... arguments)
      throws ReflectiveOperationException {
    Map<String, Method> methods = METHODS.get(target.getClass());
    Method method = methods.get(name);
    if (method == null) {
      method = find(target.getClass(), name, arguments.length);
      methods.put(name, method);
    }
    return method.invoke(target, (Object[]) arguments);
  }

  /** The object's own class may be the application's, and not accessible. */
  private static Method find(Class<?> type, String name, int strings) throws NoSuchMethodException {
    Class<?>[] parameters = new Class<?>[strings];
    Arrays.fill(parameters, String.class);
    for (Class<?> owner : Supertypes.all(type)) {
      if (Modifier.isPublic(owner.getModifiers()) && isProviders(owner)) {
        try {
          return owner.getMethod(name, parameters);
        } catch (NoSuchMethodException elsewhere) {
          // Another supertype may have it.
        }
      }
    }
    throw new NoSuchMethodException(type.getName() + "." + name);
  }

  private static boolean isProviders(Class<?> type) {
    for (String prefix : PACKAGES) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
