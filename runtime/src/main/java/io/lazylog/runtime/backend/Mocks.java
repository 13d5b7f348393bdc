package io.lazylog.runtime.backend;

import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.SwitchPoint;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * An inline mock is an instance of the real class, which its library has redefined. Nothing that is
 * known of that class holds for it, and even asking for its level would be recorded.
 */
public final class Mocks {
  private static final ClassCache<Watched> BY_CLASS =
      new ClassCache<Watched>() {
        @Override
        protected Watched computeValue(Class<?> type) {
          return new Watched();
        }
      };

  // Not volatile, since every guard reads it. The safepoint of the redefinition publishes it.
  private static boolean mayHaveLoggers;

  private Mocks() {}

  /** Notes that a class is being redefined. Mockito's class is given if Mockito is doing it. */
  public static void redefined(Class<?> type, @Nullable Class<?> mockito) {
    Watched watched = of(type);
    watched.mockito = watched.isRedefined && watched.mockito == null ? null : mockito;
    watched.isRedefined = true;
    if (Backends.isKnown(type)) {
      mayHaveLoggers = true;
      SwitchPoint.invalidateAll(new SwitchPoint[] {Bound.NONE_SO_FAR});
      if (mockito == null) {
        Console.sayOnce(
            "log statements on "
                + type.getName()
                + " are no longer skipped, as another tool has changed that class");
      }
    }
  }

  public static Watched of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  public static boolean mayHaveLoggers() {
    return mayHaveLoggers;
  }

  /** The first target until {@link #mayHaveLoggers}, which compiled code then need not read. */
  public static MethodHandle untilLoggersAreMocked(MethodHandle before, MethodHandle after) {
    return Bound.NONE_SO_FAR.guardWithTest(before, after);
  }

  /** Whether this logger, or one behind it, may be a mock or a spy. */
  public static boolean mayInvolve(Object logger) throws Throwable {
    for (Class<?> type = logger.getClass(); type != Object.class; type = type.getSuperclass()) {
      if (of(type).mayBeMock(logger)) {
        return true;
      }
    }
    Object inner = Backends.of(logger.getClass()).delegate(logger);
    return inner != null && mayInvolve(inner);
  }

  /** Apart, as only {@code location} needs it. */
  private static final class Bound {
    static final SwitchPoint NONE_SO_FAR = new SwitchPoint();
  }

  /** What has happened to one class. */
  public static final class Watched {
    private volatile boolean isRedefined;
    private volatile @Nullable Class<?> mockito;

    public boolean isRedefined() {
      return isRedefined;
    }

    /** Only Mockito can be asked; after any other library, every instance may be one. */
    private boolean mayBeMock(Object instance) throws ReflectiveOperationException {
      Class<?> library = mockito;
      if (!isRedefined || library == null) {
        return isRedefined;
      }
      Method details = library.getMethod("mockingDetails", Object.class);
      return (Boolean)
          details.getReturnType().getMethod("isMock").invoke(details.invoke(null, instance));
    }
  }
}
