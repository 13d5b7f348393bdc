package io.lazylog.runtime.render.inspect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says what may be done with an object without loading data or getting round {@code @Redact}. */
public final class Inspector {
  private Inspector() {}

  /** Whether it is a lazy collection or proxy of which nothing has been loaded. */
  public static boolean isNotLoaded(Object value) {
    LazyType lazy = Shape.of(value).lazy;
    return lazy != null && lazy.stateOf(value) == LazyType.State.NOT_LOADED;
  }

  /** What a loaded proxy or value holder stands for; any other value as it is. */
  public static @Nullable Object targetOf(Object loaded) throws ReflectiveOperationException {
    LazyType lazy = Shape.of(loaded).lazy;
    return lazy == null ? loaded : lazy.targetOf(loaded);
  }

  /** Returns null if its {@code toString} may be called. */
  public static @Nullable Obstacle toPrinting(Object value) {
    Shape shape = Shape.of(value);
    if (shape.readsNoFields) {
      return null;
    }
    if (!OrmPresence.isFound()) {
      Obstacle seen =
          shape.printsNoFields
              ? null
              : new FieldSearch(value, shape, FieldSearch.Scope.GLANCE).run();
      // The glance may have met a class whose loader has JPA.
      if (!OrmPresence.isFound()) {
        return seen;
      }
    }
    return new FieldSearch(value, shape, FieldSearch.Scope.PRINTING).run();
  }

  /** Returns null if the elements of this collection, map or entry may be fetched. */
  public static @Nullable Obstacle toIterating(Object container) throws IllegalAccessException {
    Shape shape = Shape.of(container);
    if (shape.lazy != null && shape.lazy.role == LazyType.Role.COLLECTION) {
      return isNotLoaded(container) ? new Obstacle(Obstacle.Kind.NOT_LOADED, "") : null;
    } else if (shape.ownsItsElements || !OrmPresence.isFound()) {
      return null;
    } else if (Types.isJdk(shape.type)) {
      return behindWrapper(container, shape.jdkFields());
    }
    // Its iterator may do anything with what it holds, as a transforming view does.
    return new FieldSearch(container, shape, FieldSearch.Scope.ITERATING).run();
  }

  /** The object's {@code id}, if that is a number or a UUID. */
  public static @Nullable Object idOf(Object value) throws IllegalAccessException {
    Field field = Shape.of(value).ownFields().id;
    Object id = field == null ? null : field.get(value);
    return id instanceof UUID || (id instanceof Number && Types.isJdk(id.getClass())) ? id : null;
  }

  private static @Nullable Obstacle behindWrapper(Object wrapper, Fields fields)
      throws IllegalAccessException {
    for (Fields.Slot slot : fields.worthReading) {
      // The transient fields cache the wrapper's own views.
      if (Containers.isContainer(slot.field.getType())
          && !Modifier.isTransient(slot.field.getModifiers())) {
        Object wrapped = slot.field.get(wrapper);
        Obstacle obstacle = wrapped == null ? null : toIterating(wrapped);
        if (obstacle != null) {
          return obstacle;
        }
      }
    }
    return fields.complete ? null : new Obstacle(Obstacle.Kind.UNKNOWN, "");
  }
}
