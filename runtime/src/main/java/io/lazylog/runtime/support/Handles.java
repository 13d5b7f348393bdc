package io.lazylog.runtime.support;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;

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

  /**
   * A handle on a guard's three operands: it gives them to each input, and their results to the
   * function.
   */
  public static MethodHandle feed(MethodHandle function, MethodHandle... inputs) {
    List<Class<?>> types = function.type().parameterList();
    MethodHandle fed =
        MethodHandles.dropArguments(
            function, inputs.length, Object.class, Object.class, Object.class);
    for (int i = 0; i < inputs.length; i++) {
      fed =
          MethodHandles.foldArguments(
              fed, MethodHandles.dropArguments(inputs[i], 0, types.subList(i + 1, inputs.length)));
    }
    return fed;
  }
}
