package io.lazylog.runtime.support;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/** Method handles to the agent's own methods, found by name. */
public final class Handles {
  private Handles() {}

  /** The only method of that name in the class that made the lookup. */
  public static MethodHandle of(MethodHandles.Lookup lookup, String name) {
    return of(lookup, lookup.lookupClass(), name);
  }

  /** The only method of that name in a class. */
  public static MethodHandle of(MethodHandles.Lookup lookup, Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        try {
          return lookup.unreflect(method);
        } catch (IllegalAccessException e) {
          throw new LinkageError(name, e);
        }
      }
    }
    throw new NoSuchMethodError(owner.getName() + "." + name);
  }
}
