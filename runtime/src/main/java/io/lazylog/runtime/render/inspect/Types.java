package io.lazylog.runtime.render.inspect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

  /** The type and all its supertypes. */
  static Set<Class<?>> hierarchyOf(Class<?> type) {
    Set<Class<?>> types = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Class<?> implemented : each.getInterfaces()) {
        types.addAll(hierarchyOf(implemented));
      }
      types.add(each);
    }
    return types;
  }

  static boolean isAnyOf(Class<?> type, List<String> names) {
    for (Class<?> supertype : hierarchyOf(type)) {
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
