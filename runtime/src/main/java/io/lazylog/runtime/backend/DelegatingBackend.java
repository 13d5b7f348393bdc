package io.lazylog.runtime.backend;

import io.lazylog.runtime.logger.Backend;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A bridge or wrapper: as reliable as the logger behind it. */
final class DelegatingBackend extends Backend {
  private final Field delegate;
  private final boolean sameLevels;

  DelegatingBackend(Field delegate, boolean sameLevels) {
    this.delegate = delegate;
    this.sameLevels = sameLevels;
  }

  @Override
  public Answer byLevelAlone(Object logger, int rank) throws Throwable {
    Object inner = sameLevels ? delegate.get(logger) : null;
    return inner == null
        ? Answer.NOT_DECIDED
        : Backends.of(inner.getClass()).byLevelAlone(inner, rank);
  }

  @Override
  public @Nullable Class<?> obstacle(Object logger) throws Throwable {
    // Null while the library starts up and queues its events.
    Object inner = delegate.get(logger);
    return inner == null ? PASSING_OBSTACLE : Backends.of(inner.getClass()).obstacle(inner);
  }
}
