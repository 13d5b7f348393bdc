package io.lazylog.runtime.render;

import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.stream.BaseStream;

/** Recognises values that cannot be read without consuming them or running the program's code. */
final class LiveData {
  private static final List<Class<?>> CURSORS =
      Arrays.asList(
          Iterator.class,
          Enumeration.class,
          BaseStream.class,
          Future.class,
          CompletionStage.class,
          InputStream.class,
          Reader.class);

  private static final ClassValue<Boolean> IS_VIEW =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return computesItsElements(type);
          } catch (LinkageError fieldOfAnAbsentType) {
            return true;
          }
        }
      };

  private LiveData() {}

  /** Some of these even advance, block or show their content in {@code toString}. */
  static boolean isUsedUpByReading(Object value) {
    for (Class<?> cursor : CURSORS) {
      if (cursor.isInstance(value)) {
        return true;
      }
    }
    return false;
  }

  /** Whether its elements come from a function, a cursor or a mock, as far as its class shows. */
  static boolean isView(Object value) {
    return (value instanceof Iterable || value instanceof Map) && IS_VIEW.get(value.getClass());
  }

  private static boolean computesItsElements(Class<?> type) {
    if (type.getName().contains("$MockitoMock$")) {
      return true;
    }
    boolean onlyIterable =
        !Collection.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type);
    for (Class<?> own = type;
        own != null && own.getClassLoader() != null;
        own = own.getSuperclass()) {
      if (onlyIterable && own.isAnonymousClass()) {
        return true;
      }
      for (Field field : own.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && isSource(field.getType(), onlyIterable)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSource(Class<?> field, boolean onlyIterable) {
    if (field == Iterable.class || CURSORS.contains(field)) {
      // A collection can be read twice, whatever it keeps.
      return onlyIterable;
    }
    String name = field.getName();
    return field.isInterface()
        && (name.endsWith("Function")
            || name.endsWith("Predicate")
            || name.endsWith("Transformer"));
  }
}
