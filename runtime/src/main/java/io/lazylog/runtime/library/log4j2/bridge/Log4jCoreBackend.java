package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.AnnouncingClasses;
import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.TapFilter;
import io.lazylog.runtime.logger.Announcer;
import io.lazylog.runtime.logger.Backend;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.filter.AbstractFilterable;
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

  private static final ClassValue<Boolean> ANNOUNCES_FILTER =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> configuration) {
          try {
            return configuration.getMethod("getFilter").getDeclaringClass()
                    == AbstractFilterable.class
                && AnnouncingClasses.contains(AbstractFilterable.class);
          } catch (NoSuchMethodException | LinkageError unsure) {
            return false;
          }
        }
      };

  static Object snapshotOf(Object logger) throws Throwable {
    return (Object) SNAPSHOT.invokeExact(logger);
  }

  static Answer decide(Object logger, int rank) throws Throwable {
    return decideBy(snapshotOf(logger), (Logger) logger, rank);
  }

  private static Answer decideBy(Object snapshot, Logger logger, int rank) throws Throwable {
    Filter filter = filterOf(snapshot);
    if (filter != null && !(filter instanceof TapFilter)) {
      return Answer.NOT_DECIDED;
    }
    // TRACE is 600, and each level above it 100 less.
    return (int) INT_LEVEL.invokeExact(snapshot) >= 600 - 100 * rank
            || (filter != null && Capture.wantsOfCurrentThread(logger.getName(), rank))
        ? Answer.ON
        : Answer.OFF;
  }

  @Override
  public Answer byLevelAlone(Object logger, int rank) throws Throwable {
    return decide(logger, rank);
  }

  @Override
  public boolean addAnnouncers(Object logger, int rank, List<Announcer> announcers)
      throws Throwable {
    Configuration configuration = (Configuration) CONFIGURATION.invokeExact(snapshotOf(logger));
    announcers.add(
        new Announcer(logger) {
          /** A change of any one level gives every logger a new snapshot. */
          @Override
          public boolean leavesOff(@Nullable Object snapshot) throws Throwable {
            return snapshot != null
                && (Configuration) CONFIGURATION.invokeExact(snapshot) == configuration
                && decideBy(snapshot, (Logger) logger, rank) == Answer.OFF;
          }
        });
    announcers.add(new Announcer(configuration));
    if (configuration.getFilter() instanceof TapFilter) {
      announcers.add(Capture.announcerFor(((Logger) logger).getName(), rank));
    }
    // Another subclass could write the protected snapshot unannounced.
    return (logger.getClass() == Logger.class
            || logger
                .getClass()
                .getName()
                .equals("org.apache.logging.log4j.core.async.AsyncLogger"))
        && AnnouncingClasses.contains(Logger.class)
        && ANNOUNCES_FILTER.get(configuration.getClass());
  }

  @Override
  public @Nullable Class<?> obstacle(Object logger) throws Throwable {
    Filter filter = filterOf(snapshotOf(logger));
    return filter == null ? null : Log4jFilters.firstUnsafe(filter);
  }

  private static @Nullable Filter filterOf(Object snapshot) throws Throwable {
    return ((Configuration) CONFIGURATION.invokeExact(snapshot)).getFilter();
  }
}
