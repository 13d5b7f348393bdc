package io.lazylog.runtime.render.inspect;

import io.lazylog.runtime.support.Supertypes;
import java.util.List;

/** Questions about classes that are known by name only, so that none has to be loaded. */
final class Types {
  private Types() {}

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader
            .getClass()
            .getName()
            .equals("jdk.internal.loader.ClassLoaders$PlatformClassLoader");
  }

  static boolean isAnyOf(Class<?> type, List<String> names) {
    for (Class<?> supertype : Supertypes.all(type)) {
      if (names.contains(supertype.getName())) {
        return true;
      }
    }
    return false;
  }

  /** The class whose code a call of this public method runs. If in doubt, the type itself. */
  static Class<?> implementerOf(Class<?> type, String method) {
    try {
      return type.getMethod(method).getDeclaringClass();
    } catch (NoSuchMethodException | LinkageError unknown) {
      return type;
    }
  }
}
