package io.lazylog.runtime.render.inspect;

import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One search for an {@link Obstacle} in all that an object holds, nearest first. */
final class FieldSearch {
  /** How far to look, and for what. */
  enum Scope {
    /** Without JPA nothing can load, so this is brief and trusts what it did not see. */
    GLANCE(64),
    PRINTING(4096),
    /** The elements are printed one by one, which takes care of the redacted ones. */
    ITERATING(4096);

    final int maxReferences;

    Scope(int maxReferences) {
      this.maxReferences = maxReferences;
    }
  }

  private static final class Step {
    final Object value;
    final Shape shape;
    final @Nullable Step from;
    final String field;
    @Nullable Step next;

    Step(Object value, Shape shape, @Nullable Step from, String field) {
      this.value = value;
      this.shape = shape;
      this.from = from;
      this.field = field;
    }
  }

  private final Scope scope;
  private final Step first;
  private Step last;
  private int references;
  private @Nullable Set<Object> seen;
  private @Nullable Obstacle found;

  FieldSearch(Object value, Shape shape, Scope scope) {
    this.scope = scope;
    first = new Step(value, shape, null, "");
    last = first;
  }

  @Nullable Obstacle run() {
    boolean complete = true;
    for (Step step = first; step != null && goesOn(); step = step.next) {
      try {
        complete &= expand(step);
      } catch (ReflectiveOperationException | RuntimeException changedMeanwhile) {
        complete = false;
      }
    }
    boolean unknown = found == null && scope != Scope.GLANCE && !(complete && goesOn());
    return unknown ? new Obstacle(Obstacle.Kind.UNKNOWN, "") : found;
  }

  private boolean goesOn() {
    return found == null && references <= scope.maxReferences;
  }

  /** Returns false if some of its content could not be read. */
  private boolean expand(Step step) throws ReflectiveOperationException {
    LazyType lazy = step.shape.lazy;
    if (lazy != null) {
      LazyType.State state = lazy.stateOf(step.value);
      if (state != LazyType.State.LOADED) {
        boolean partly = state == LazyType.State.PARTLY_LOADED;
        report(Obstacle.Kind.NOT_LOADED, step, partly ? missingAttribute(step, lazy) : "");
        return true;
      } else if (lazy.role == LazyType.Role.REFERENCE) {
        add(lazy.targetOf(step.value), step, "");
        return true;
      } else if (lazy.role == LazyType.Role.COLLECTION) {
        addElements(step);
        return true;
      }
    }
    boolean complete = addFields(step, step.shape.ownFields(), true);
    if (step.shape.plainContainer) {
      addElements(step);
    } else if (scope != Scope.GLANCE) {
      complete &= addFields(step, step.shape.jdkFields(), false);
    }
    addWhatTheJdkHolds(step);
    return complete;
  }

  private static String missingAttribute(Step step, LazyType lazy)
      throws ReflectiveOperationException {
    for (String name : step.shape.ownFields().names) {
      if (lazy.lacks(step.value, name)) {
        return name;
      }
    }
    return "";
  }

  /** The JDK's field names and a compiler's, such as {@code this$0}, stay out of the path. */
  private boolean addFields(Step step, Fields fields, boolean named) throws IllegalAccessException {
    for (int i = 0; i < fields.worthReading.size() && goesOn(); i++) {
      Fields.Slot slot = fields.worthReading.get(i);
      Object content = slot.field.get(step.value);
      if (slot.redacted && content != null && scope != Scope.ITERATING) {
        report(Obstacle.Kind.REDACTED, step, slot.name);
      } else {
        add(content, step, named && !slot.name.contains("$") ? slot.name : "");
      }
    }
    return fields.complete;
  }

  private void addElements(Step step) {
    if (step.value instanceof Collection) {
      Iterator<?> elements = ((Collection<?>) step.value).iterator();
      while (goesOn() && elements.hasNext()) {
        add(elements.next(), step, "");
      }
    } else if (step.value instanceof Map) {
      Iterator<? extends Map.Entry<?, ?>> entries = ((Map<?, ?>) step.value).entrySet().iterator();
      while (goesOn() && entries.hasNext()) {
        addEntry(entries.next(), step);
      }
    } else if (step.value instanceof Map.Entry) {
      addEntry((Map.Entry<?, ?>) step.value, step);
    }
  }

  private void addEntry(Map.Entry<?, ?> entry, Step from) {
    add(entry.getKey(), from, "");
    add(entry.getValue(), from, "");
  }

  private void addWhatTheJdkHolds(Step step) {
    Object value = step.value;
    if (value instanceof Object[]) {
      Object[] array = (Object[]) value;
      for (int i = 0; i < array.length && goesOn(); i++) {
        add(array[i], step, "");
      }
    } else if (value instanceof Optional) {
      add(((Optional<?>) value).orElse(null), step, "");
    } else if (value instanceof AtomicReference) {
      add(((AtomicReference<?>) value).get(), step, "");
    } else if (step.shape.hasPlainCause) {
      add(((Throwable) value).getCause(), step, "cause");
    } else if (value instanceof Proxy && Proxy.isProxyClass(step.shape.type)) {
      add(Proxy.getInvocationHandler(value), step, "");
    }
  }

  private void add(@Nullable Object value, Step from, String field) {
    references++;
    if (value == null || value instanceof String || found != null) {
      return;
    }
    Shape shape = Shape.of(value);
    if (shape.redacted && scope != Scope.ITERATING) {
      report(Obstacle.Kind.REDACTED, from, field);
    } else if (!shape.leaf && isNew(value)) {
      Step step = new Step(value, shape, from, field);
      last.next = step;
      last = step;
    }
  }

  private boolean isNew(Object value) {
    if (scope == Scope.GLANCE) {
      return true; // Too brief for a cycle to matter.
    }
    if (seen == null) {
      seen = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return value != first.value && seen.add(value);
  }

  private void report(Obstacle.Kind kind, Step holder, String field) {
    String path = field;
    for (Step step = holder; step != null; step = step.from) {
      path = path.isEmpty() || step.field.isEmpty() ? step.field + path : step.field + "." + path;
    }
    found = new Obstacle(kind, path);
  }
}
