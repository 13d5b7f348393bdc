package io.lazylog.runtime.flow.scope;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.support.WeakIdentityMap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the back ends tapped in which a scope's code may log. */
final class BackEnds {
  private final Capture capture;

  /** The logger classes that each loader sees. */
  private final WeakIdentityMap<ClassLoader, List<WeakReference<Class<?>>>> visible =
      new WeakIdentityMap<>();

  BackEnds(Capture capture) {
    this.capture = capture;
  }

  /** Returns the first that the loader sees and that has started, if any. */
  @Nullable Tap tapAllOf(@Nullable ClassLoader loader) throws ReflectiveOperationException {
    Tap first = null;
    for (WeakReference<Class<?>> reference : loggerClassesOf(loader)) {
      Class<?> type = reference.get();
      Tap tap = type == null ? null : capture.tap(type);
      first = first != null ? first : tap;
    }
    return first;
  }

  private List<WeakReference<Class<?>>> loggerClassesOf(@Nullable ClassLoader loader) {
    List<WeakReference<Class<?>>> known =
        loader == null ? Collections.emptyList() : visible.get(loader);
    if (known != null) {
      return known;
    }
    List<WeakReference<Class<?>>> found = new ArrayList<>();
    for (String name : Capture.loggerClassNames()) {
      try {
        found.add(new WeakReference<>(Class.forName(name, false, loader)));
      } catch (ClassNotFoundException | LinkageError absent) {
        // Most programs have only one.
      }
    }
    return visible.keepFirst(requireNonNull(loader), found);
  }
}
