package io.lazylog.runtime.flow.condition;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.render.inspect.Inspector;
import io.lazylog.runtime.render.inspect.Redaction;
import io.lazylog.runtime.support.ClassCache;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Takes one step along a path: to a field, a key or an element. */
public final class Members {
  private static final ClassCache<Map<String, Optional<Field>>> READABLE =
      ClassCache.of(type -> new ConcurrentHashMap<>());

  private Members() {}

  /** The instance fields of a class and its superclasses, by name. */
  public static Map<String, Field> fieldsOf(Class<?> type) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          boolean isMessage = owner == Throwable.class && field.getName().equals("detailMessage");
          fields.putIfAbsent(isMessage ? "message" : field.getName(), field);
        }
      }
    }
    return fields;
  }

  public static boolean isRedacted(Field field) {
    return Redaction.covers(field.getType()) || Redaction.isOnAccessorOf(field);
  }

  /** Looks through an {@code Optional}, a reference and an ORM's proxy. */
  static @Nullable Object unwrapped(@Nullable Object value) throws ReflectiveOperationException {
    Object inner = value;
    if (value instanceof Optional) {
      inner = ((Optional<?>) value).orElse(null);
    } else if (value instanceof AtomicReference) {
      inner = ((AtomicReference<?>) value).get();
    }
    if (inner == null || inner.getClass().getClassLoader() == null) {
      return inner;
    }
    if (Redaction.covers(inner.getClass())) {
      return Gap.ABSENT;
    }
    return Inspector.isNotLoaded(inner) ? inner : Inspector.targetOf(inner);
  }

  @SuppressWarnings("ReferenceEquality") // An exception with no cause holds itself.
  static @Nullable Object read(Object owner, String name) throws ReflectiveOperationException {
    if (JdkContainers.include(owner)) {
      return JdkContainers.read(owner, name);
    }
    if (owner.getClass().getClassLoader() != null && Inspector.isNotLoaded(owner)) {
      return Gap.ABSENT;
    }
    Object elements = behindOrmCollection(owner);
    if (elements != null) {
      return JdkContainers.read(elements, name);
    }
    Field field = readable(owner.getClass(), name);
    Object value = field == null ? Gap.ABSENT : field.get(owner);
    return value == owner && owner instanceof Throwable ? null : value;
  }

  /** The JDK's collection in which a loaded one of Hibernate has its elements. */
  private static @Nullable Object behindOrmCollection(Object owner)
      throws ReflectiveOperationException {
    String type = owner.getClass().getName();
    if (type.startsWith("org.hibernate.collection.")) {
      for (String name : new String[] {"collection", "bag", "list", "set", "map"}) {
        Field field = readable(owner.getClass(), name);
        Object behind = field == null ? null : field.get(owner);
        if (behind != null && JdkContainers.include(behind)) {
          return behind;
        }
      }
    }
    return null;
  }

  /** With its colon, or empty. {@code getMessage} may be the program's code. */
  static String messageOf(Throwable thrown) {
    try {
      Object message = read(thrown, "message");
      return message instanceof String ? ": " + message : "";
    } catch (ReflectiveOperationException closed) {
      return "";
    }
  }

  /** Null if there is none, or it is redacted. */
  static @Nullable Field readable(Class<?> type, String name) throws ReflectiveOperationException {
    Map<String, Optional<Field>> known = READABLE.get(type);
    Optional<Field> found = known.get(name);
    if (found == null) {
      Field field = fieldsOf(type).get(name);
      found =
          field == null || isRedacted(field)
              ? Optional.empty()
              : Optional.of(PrivateAccess.open(field));
      known.put(name, found);
    }
    return found.orElse(null);
  }
}
