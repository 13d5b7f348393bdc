package io.lazylog.runtime.guard;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.BuilderReader;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides for the links of a fluent chain, from the builder that the library handed out. */
public final class BuilderGate {
  /** The spec of the call that ends a chain, when the event's marker is finally known. */
  public static final String LAST_LINK = "last";

  private static final ClassCache<Optional<BuilderReader>> READERS =
      ClassCache.of(type -> Privileged.get(() -> readerOf(type)));

  private BuilderGate() {}

  static boolean discards(Object builder) {
    return BuilderReader.DISCARDS.equals(READERS.get(builder.getClass()).orElse(null));
  }

  static boolean mayBuild(boolean lastLink, @Nullable Object builder) {
    if (builder == null) {
      return true;
    }
    BuilderReader reader = READERS.get(builder.getClass()).orElse(null);
    if (reader == null || !(lastLink || reader.equals(BuilderReader.DISCARDS))) {
      return true;
    }
    try {
      return reader.mayLog(
          builder,
          (check, logger, level, marker) ->
              LoggerGate.of(logger.getClass(), check).mayLog(logger, level, marker));
    } catch (ReflectiveOperationException | RuntimeException unsure) {
      return true;
    }
  }

  private static Optional<BuilderReader> readerOf(Class<?> type) {
    try {
      for (LoggingLibrary library : Libraries.ALL) {
        BuilderReader reader = library.readerOfBuilder(type);
        if (reader != null) {
          return Optional.of(reader);
        }
      }
    } catch (ReflectiveOperationException | RuntimeException otherVersion) {
      Console.explain("cannot inspect the builder class " + type.getName() + ": " + otherVersion);
    }
    return Optional.empty();
  }
}
