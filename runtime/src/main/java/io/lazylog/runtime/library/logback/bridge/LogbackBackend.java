package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.turbo.TurboFilter;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.AnnouncingClasses;
import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.TapFilter;
import io.lazylog.runtime.library.logback.Logback;
import io.lazylog.runtime.logger.Announcer;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Reads the level too, where no turbo filter comes before it. */
public final class LogbackBackend extends PublicLogbackBackend {
  private static final MethodHandle EFFECTIVE_LEVEL;

  static {
    try {
      EFFECTIVE_LEVEL = PrivateAccess.getter(Logger.class, "effectiveLevelInt", int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unknown version of Logback", e);
    }
  }

  @Override
  public Answer byLevelAlone(Object logger, int rank) throws Throwable {
    CopyOnWriteArrayList<TurboFilter> filters = turboFilters(logger);
    if (!filters.isEmpty() && !areNeutral(filters)) {
      return Answer.NOT_DECIDED;
    }
    return levelOf(logger) <= numberOf(rank)
            || (isTapped(filters)
                && Capture.wantsOfCurrentThread(((Logger) logger).getName(), rank))
        ? Answer.ON
        : Answer.OFF;
  }

  static int levelOf(Object logger) throws Throwable {
    return (int) EFFECTIVE_LEVEL.invokeExact(logger);
  }

  private static int numberOf(int rank) {
    return rank == 0 ? Level.TRACE_INT : Math.min(rank * Level.DEBUG_INT, Level.ERROR_INT);
  }

  @Override
  public boolean addAnnouncers(Object logger, int rank, List<Announcer> announcers) {
    announcers.add(Announcer.offFrom(logger, numberOf(rank) + 1));
    announcers.add(new Announcer(turboFilters(logger)));
    if (isTapped(turboFilters(logger))) {
      announcers.add(Capture.announcerFor(((Logger) logger).getName(), rank));
    }
    return AnnouncingClasses.contains(Logger.class)
        && AnnouncingClasses.contains(turboFilters(logger).getClass());
  }

  private static boolean areNeutral(List<TurboFilter> filters) {
    for (TurboFilter filter : filters) {
      if (!(filter instanceof TapFilter)
          && !filter.getClass().getName().equals(Logback.NEUTRAL_FILTER)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTapped(List<TurboFilter> filters) {
    if (!filters.isEmpty()) {
      for (TurboFilter filter : filters) {
        if (filter instanceof TapFilter) {
          return true;
        }
      }
    }
    return false;
  }

  private static CopyOnWriteArrayList<TurboFilter> turboFilters(Object logger) {
    return ((Logger) logger).getLoggerContext().getTurboFilterList();
  }
}
