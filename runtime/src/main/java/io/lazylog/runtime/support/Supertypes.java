package io.lazylog.runtime.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches the supertypes of a loaded class, which loads no other. */
public final class Supertypes {
  private Supertypes() {}

  /** The interfaces come first, as in the JVM's search for a field. */
  public static List<Class<?>> direct(Class<?> type) {
    List<Class<?>> above = new ArrayList<>(Arrays.asList(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      above.add(type.getSuperclass());
    }
    return above;
  }

  /** The type itself is among them. */
  public static Set<Class<?>> all(Class<?> type) {
    Set<Class<?>> types = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Class<?> implemented : each.getInterfaces()) {
        types.addAll(all(implemented));
      }
      types.add(each);
    }
    return types;
  }

  /** The very copy of that type which this one is or extends, or null. */
  public static @Nullable Class<?> named(Class<?> type, String name) {
    for (Class<?> supertype : all(type)) {
      if (supertype.getName().equals(name)) {
        return supertype;
      }
    }
    return null;
  }

  /** By the end of a name, for libraries that are often shaded. */
  public static boolean anyEndsWith(Class<?> type, String... endings) {
    for (Class<?> supertype : all(type)) {
      for (String ending : endings) {
        if (supertype.getName().endsWith(ending)) {
          return true;
        }
      }
    }
    return false;
  }
}
