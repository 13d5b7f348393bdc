package io.lazylog.runtime.locate;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.AnnouncingClasses;
import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.logger.Backend;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The twin of an adapter from one API to another is a copy of it, with the twin of the logger
 * behind it in that logger's place. So the adapter's own code runs, whatever its version.
 */
final class AdapterCopier implements Twin.Factory {
  private final Backend backend;
  private final Constructor<?> blank;
  private final List<Field> fields = new ArrayList<>();

  /** Those that may change after the adapter is made, which outdates a copy. */
  private final Field[] changing;

  AdapterCopier(Class<?> type) throws ReflectiveOperationException {
    backend = Backends.of(type);
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(PrivateAccess.open(field));
        }
      }
    }
    changing =
        fields.stream()
            .filter(field -> Modifier.isVolatile(field.getModifiers()))
            .toArray(Field[]::new);
    // The adapter's own constructors may look a logger up, or register themselves.
    Class<?> factory = reflectionFactory();
    blank =
        (Constructor<?>)
            factory
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory.getMethod("getReflectionFactory").invoke(null),
                    type,
                    Object.class.getConstructor());
  }

  private static Class<?> reflectionFactory() throws ClassNotFoundException {
    try {
      return Class.forName("sun.reflect.ReflectionFactory");
    } catch (ClassNotFoundException absent) {
      throw new ClassNotFoundException("give java --add-modules jdk.unsupported", absent);
    }
  }

  @Override
  public @Nullable Twin twinOf(Object adapter, Place place) throws Throwable {
    Object inner = backend.delegate(adapter);
    Twin innerTwin = inner == null ? null : Twins.twinOf(inner, place.behindAdapter());
    if (inner == null || innerTwin == null) {
      return null;
    }
    Class<?> type = adapter.getClass();
    boolean isHooked = AnnouncingClasses.contains(type);
    if (AdapterWalks.WALKING.contains(type.getName())
        && !(isHooked && innerTwin instanceof AdapterWalks.Holder)) {
      Place.sayLeftTo(
          type,
          isHooked
              ? "as it walks by itself before it calls " + inner.getClass().getName()
              : "as that takes a hook, which only -javaagent can add");
      return null;
    }
    return new AdapterTwin(adapter, inner, innerTwin);
  }

  @SuppressWarnings("ReferenceEquality") // Loggers are told apart by identity.
  private final class AdapterTwin implements Twin {
    private final Object adapter;
    private final Object inner;
    private final Twin innerTwin;
    private volatile @Nullable Copy last;

    AdapterTwin(Object adapter, Object inner, Twin innerTwin) {
      this.adapter = adapter;
      this.inner = inner;
      this.innerTwin = innerTwin;
    }

    @Override
    public @Nullable Object logger() throws Throwable {
      Object behind = innerTwin.logger();
      if (behind == null) {
        return null;
      }
      Copy copy = last;
      if (copy == null || copy.behind != behind || isOutdated(copy)) {
        copy = new Copy(copyWith(behind), behind);
        last = copy;
      }
      return copy.adapter;
    }

    private boolean isOutdated(Copy copy) throws IllegalAccessException {
      for (Field field : changing) {
        if (!Objects.equals(field.get(copy.adapter), valueInCopy(field, copy.behind))) {
          return true;
        }
      }
      return false;
    }

    private Object copyWith(Object behind) throws ReflectiveOperationException {
      Object copy = blank.newInstance();
      for (Field field : fields) {
        field.set(copy, valueInCopy(field, behind));
      }
      return copy;
    }

    private @Nullable Object valueInCopy(Field field, Object behind) throws IllegalAccessException {
      Object value = field.get(adapter);
      return value == inner ? behind : value;
    }
  }

  private static final class Copy {
    final Object adapter;
    final Object behind;

    Copy(Object adapter, Object behind) {
      this.adapter = adapter;
      this.behind = behind;
    }
  }
}
