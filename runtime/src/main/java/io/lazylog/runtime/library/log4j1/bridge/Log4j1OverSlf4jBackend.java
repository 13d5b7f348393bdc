package io.lazylog.runtime.library.log4j1.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.DelegatingBackend;
import io.lazylog.runtime.logger.LevelCheck;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** log4j-over-slf4j denies every level but the six standard ones, and then writes it or throws. */
public final class Log4j1OverSlf4jBackend extends DelegatingBackend {
  private static final int[] STANDARD_LEVELS = {5000, 10_000, 20_000, 30_000, 40_000, 50_000};

  private final Field number;

  /** Throws for every other implementation of the API. */
  public Log4j1OverSlf4jBackend() throws ReflectiveOperationException {
    super(
        Log4j1OverSlf4jBackend.class.getClassLoader(), "org.apache.log4j.Category", "slf4jLogger");
    number =
        PrivateAccess.field(
            Class.forName("org.apache.log4j.Priority", false, getClass().getClassLoader()),
            "level");
  }

  @Override
  public boolean outrunsCheck(Object logger, LevelCheck check, @Nullable Object level)
      throws IllegalAccessException {
    return number.getDeclaringClass().isInstance(level)
        && Arrays.binarySearch(STANDARD_LEVELS, number.getInt(level)) < 0;
  }
}
