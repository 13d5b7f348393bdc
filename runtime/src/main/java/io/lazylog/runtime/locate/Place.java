package io.lazylog.runtime.locate;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement is, according to its class file. It only vouches for what the library finds by
 * itself, so a library that names another frame is never contradicted.
 */
public final class Place {
  private final Location location;

  /** Whether the statement reaches this back end through an adapter from another API. */
  public final boolean isBehindAdapter;

  Place(Location location, boolean isBehindAdapter) {
    this.location = location;
    this.isBehindAdapter = isBehindAdapter;
  }

  Place behindAdapter() {
    return new Place(location, true);
  }

  public String className() {
    return location.className;
  }

  public boolean isAt(@Nullable StackTraceElement frame) {
    return frame != null
        && isIn(frame.getClassName(), frame.getMethodName())
        && frame.getLineNumber() == location.line;
  }

  public boolean isIn(@Nullable String className, @Nullable String method) {
    return location.className.equals(className) && location.method.equals(method);
  }

  /** Says once that events which get to this class are located as they would be anyway. */
  public static void sayLeftTo(Class<?> type, String why) {
    if (!Said.BY_CLASS.get(type).getAndSet(true)) {
      Console.sayOnce(
          "location= does nothing for events that reach " + type.getName() + ", " + why);
    }
  }

  /** Spares each later event the making of that text. */
  private static final class Said {
    static final ClassValue<AtomicBoolean> BY_CLASS =
        new ClassValue<AtomicBoolean>() {
          @Override
          protected AtomicBoolean computeValue(Class<?> type) {
            return new AtomicBoolean();
          }
        };
  }
}
