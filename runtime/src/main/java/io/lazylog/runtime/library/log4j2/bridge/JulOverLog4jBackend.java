package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.DelegatingBackend;
import io.lazylog.runtime.logger.LevelCheck;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * log4j-jul's {@code fine()} and its kin have fixed levels, while {@code isLoggable} asks a
 * converter.
 */
public final class JulOverLog4jBackend extends DelegatingBackend {
  private static final String PACKAGE = "org.apache.logging.log4j.jul.";

  private final Field converter;

  public JulOverLog4jBackend() throws ReflectiveOperationException {
    super(JulOverLog4jBackend.class.getClassLoader(), PACKAGE + "ApiLogger", "logger");
    converter =
        PrivateAccess.field(
            Class.forName(PACKAGE + "LevelTranslator", false, getClass().getClassLoader()),
            "LEVEL_CONVERTER");
  }

  @Override
  public boolean outrunsCheck(Object logger, LevelCheck check, @Nullable Object level)
      throws IllegalAccessException {
    return !check.takesLevel()
        && !converter.get(null).getClass().getName().equals(PACKAGE + "DefaultLevelConverter");
  }
}
