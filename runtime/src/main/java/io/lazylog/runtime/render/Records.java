package io.lazylog.runtime.render;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.render.inspect.Redaction;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes records apart, because their generated {@code toString} prints everything in full. */
final class Records {
  private Records() {}

  /** Returns null unless the value is a record that has no {@code toString} of its own. */
  static @Nullable List<Map.Entry<String, @Nullable Object>> componentsOf(Object value)
      throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    Class<?> parent = type.getSuperclass();
    // Compilers make the generated method final; people hardly ever do.
    if (parent == null
        || !parent.getName().equals("java.lang.Record")
        || !Modifier.isFinal(type.getDeclaredMethod("toString").getModifiers())) {
      return null;
    }
    List<Map.Entry<String, @Nullable Object>> components = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        boolean hidden = Redaction.isOn(type.getDeclaredMethod(field.getName()));
        components.add(
            new AbstractMap.SimpleEntry<String, @Nullable Object>(
                field.getName(),
                hidden ? ValueRenderer.HIDDEN : PrivateAccess.open(field).get(value)));
      }
    }
    return components;
  }
}
