package io.lazylog.runtime.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a class has been initialised, which no public method can do without initialising
 * it.
 */
public final class ClassInitialisation {
  private static final @Nullable MethodHandle IS_PENDING = find();

  private static final ClassValue<AtomicBoolean> IS_IN_USE =
      new ClassValue<AtomicBoolean>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          // Of the JDK's classes, only this one reads a configuration that the program may yet set.
          return new AtomicBoolean(
              type.getName().matches("java\\.(lang|text|util)\\..*")
                  && !type.getName().equals("java.util.logging.LogManager"));
        }
      };

  private ClassInitialisation() {}

  /** Since Java 22, only an agent can tell. */
  public static boolean canBeTold() {
    return IS_PENDING != null;
  }

  /** Takes a class that runs or has an instance, so that using it starts no initialiser. */
  public static void noteInUse(Class<?> type) {
    for (Class<?> each = type; !canBeTold() && each != null; each = each.getSuperclass()) {
      IS_IN_USE.get(each).set(true);
    }
  }

  /**
   * Takes a class that an earlier call has initialised, or is about to. Where that cannot be told,
   * it waits for the initialiser as the next call would.
   */
  public static void noteLetThrough(Class<?> type) {
    try {
      // A thread does not wait for an initialiser that it runs itself.
      if (!canBeTold()
          && Arrays.stream(new Throwable().getStackTrace())
              .noneMatch(frame -> frame.getMethodName().equals("<clinit>"))) {
        noteInUse(Class.forName(type.getName(), true, type.getClassLoader()));
      }
    } catch (ClassNotFoundException | LinkageError forTheRealCallToMeet) {
      // It stays incomplete.
    }
  }

  /**
   * False for a class whose initialiser is running or has failed. Where that cannot be told, it
   * goes by {@link #noteInUse}.
   */
  public static boolean isComplete(Class<?> type) {
    try {
      return IS_PENDING == null
          ? IS_IN_USE.get(type).get()
          : !(boolean) IS_PENDING.invokeExact(type);
    } catch (Throwable unsure) {
      return false;
    }
  }

  /** For a class that one which is complete has most likely used. */
  public static boolean mayBeComplete(Class<?> type) {
    return !canBeTold() || isComplete(type);
  }

  private static @Nullable MethodHandle find() {
    for (String name : Arrays.asList("jdk.internal.misc.Unsafe", "sun.misc.Unsafe")) {
      try {
        Class<?> unsafe = Class.forName(name);
        return MethodHandles.lookup()
            .unreflect(PrivateAccess.open(unsafe.getMethod("shouldBeInitialized", Class.class)))
            .bindTo(PrivateAccess.field(unsafe, "theUnsafe").get(null));
      } catch (ReflectiveOperationException | RuntimeException otherJdk) {
        // Try the next name.
      }
    }
    return null;
  }
}
