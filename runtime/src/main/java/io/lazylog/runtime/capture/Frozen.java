package io.lazylog.runtime.capture;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps a statement's values as they are at its moment. */
public final class Frozen {
  /** An event with its time, thread and a small context. */
  private static final int EVENT_BYTES = 300;

  private static final int VALUE_BYTES = 48;

  /** Of a server's stack. */
  private static final int THROWABLE_BYTES = 8000;

  private static final Set<Class<?>> IMMUTABLE =
      new HashSet<>(
          Arrays.asList(
              Double.class,
              Float.class,
              Short.class,
              Byte.class,
              Character.class,
              Boolean.class,
              UUID.class,
              Instant.class,
              Duration.class,
              LocalDate.class,
              LocalDateTime.class));

  private Frozen() {}

  /** Whether its text is the same at any time, and it keeps nothing large. */
  public static boolean isImmutable(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || IMMUTABLE.contains(value.getClass());
  }

  public static boolean areImmutable(@Nullable Object[] values) {
    for (Object value : values) {
      if (!isImmutable(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Replaces each argument that can change by the text that the library gives it. An exception at
   * the end stays, unless it fills a placeholder; any other argument without one is never shown.
   */
  public static void freeze(
      @Nullable Object[] arguments,
      int placeholders,
      Function<Object, String> library,
      Collector taker) {
    for (int i = 0; i < arguments.length; i++) {
      Object value = arguments[i];
      if (value != null && !isImmutable(value)) {
        boolean isThrown = value instanceof Throwable && i == arguments.length - 1;
        arguments[i] =
            i < placeholders ? FalseYeses.render(value, library, taker) : isThrown ? value : null;
      }
    }
  }

  public static long bytesOf(
      @Nullable String format, @Nullable Object @Nullable [] arguments, boolean hasThrown) {
    long bytes = EVENT_BYTES + bytesOf(format) + (hasThrown ? THROWABLE_BYTES : 0);
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      bytes += bytesOf(arguments[i]);
    }
    return bytes;
  }

  private static long bytesOf(@Nullable Object value) {
    return VALUE_BYTES + (value instanceof String ? 2L * ((String) value).length() : 0);
  }
}
