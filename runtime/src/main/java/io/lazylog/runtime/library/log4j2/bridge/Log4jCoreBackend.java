package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.SafeClasses;
import io.lazylog.runtime.logger.Backend;
import java.lang.invoke.MethodHandle;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.filter.CompositeFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the logger's own snapshot of level and configuration. The public route, through the
 * context, misses a filter while a configuration is being replaced.
 */
public final class Log4jCoreBackend extends Backend {
  private static final MethodHandle SNAPSHOT;
  private static final MethodHandle CONFIGURATION;
  private static final MethodHandle INT_LEVEL;

  static {
    try {
      Class<?> snapshot = PrivateAccess.field(Logger.class, "privateConfig").getType();
      SNAPSHOT = PrivateAccess.getter(Logger.class, "privateConfig", Object.class);
      CONFIGURATION = PrivateAccess.getter(snapshot, "config", Configuration.class);
      INT_LEVEL = PrivateAccess.getter(snapshot, "intLevel", int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unknown version of Log4j", e);
    }
  }

  static Answer decide(Object logger, int rank) throws Throwable {
    Object snapshot = (Object) SNAPSHOT.invokeExact(logger);
    if (filterOf(snapshot) != null) {
      return Answer.NOT_DECIDED;
    }
    // TRACE is 600, and each level above it 100 less.
    return (int) INT_LEVEL.invokeExact(snapshot) >= 600 - 100 * rank ? Answer.ON : Answer.OFF;
  }

  @Override
  public Answer byLevelAlone(Object logger, int rank) throws Throwable {
    return decide(logger, rank);
  }

  @Override
  public @Nullable Class<?> obstacle(Object logger) throws Throwable {
    Filter filter = filterOf((Object) SNAPSHOT.invokeExact(logger));
    return filter == null ? null : firstUnsafe(filter);
  }

  private static @Nullable Filter filterOf(Object snapshot) throws Throwable {
    return ((Configuration) CONFIGURATION.invokeExact(snapshot)).getFilter();
  }

  private static @Nullable Class<?> firstUnsafe(Filter filter) {
    if (!(filter instanceof CompositeFilter)) {
      return SafeClasses.isSafeFilter(filter.getClass()) ? null : filter.getClass();
    }
    for (Filter part : ((CompositeFilter) filter).getFiltersArray()) {
      Class<?> unsafe = firstUnsafe(part);
      if (unsafe != null) {
        return unsafe;
      }
    }
    return null;
  }
}
