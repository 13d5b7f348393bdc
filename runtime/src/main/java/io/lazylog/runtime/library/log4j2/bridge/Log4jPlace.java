package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.logger.Backend;
import java.lang.ref.WeakReference;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AsyncAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.util.StackLocatorUtil;
import org.jspecify.annotations.Nullable;

/** What a {@link Log4jTwin} has learnt. Races are harmless, as each field's value is immutable. */
final class Log4jPlace {
  private final Place place;
  private @Nullable Walk first;
  private @Nullable String notOnTheStack;
  private @Nullable Verdict last;

  Log4jPlace(Place place) {
    this.place = place;
  }

  /** The frame that Log4j finds beneath the class of that name. */
  @Nullable StackTraceElement callerOf(String fqcn) {
    Walk walk = first;
    if (walk != null && walk.fqcn.equals(fqcn)) {
      return walk.found;
    }
    StackTraceElement found = StackLocatorUtil.calcLocation(fqcn);
    if (place.isAt(found)) {
      first = new Walk(fqcn, found);
    }
    return found;
  }

  /**
   * Null where the event is better left to look for itself. Log4j 2.26 reuses a builder with the
   * name that its SLF4J binding gave it, and then searches the whole stack in vain.
   */
  @Nullable StackTraceElement callerOfBuilder(String fqcn) {
    StackTraceElement found = fqcn.equals(notOnTheStack) ? null : callerOf(fqcn);
    if (found == null) {
      notOnTheStack = fqcn;
    }
    return found;
  }

  /**
   * A builder's event has no location until an appender asks on the statement's thread. So it may
   * be given one early only if each appender would get one anyway. And behind a context-wide
   * filter, only the original knows when to hand out a builder.
   */
  boolean suitsBuildersOf(Logger logger) {
    try {
      return verdictOn(logger).allGetOne
          && Log4jCoreBackend.decide(logger, 0) != Backend.Answer.NOT_DECIDED;
    } catch (Throwable unsure) {
      return false;
    }
  }

  /** Whether an appender walks without having declared that it needs the location. */
  boolean isAskedForLater(Logger logger) throws Throwable {
    Verdict verdict = verdictOn(logger);
    return verdict.allGetOne && verdict.oneAsks;
  }

  @SuppressWarnings("ReferenceEquality") // Each change of the configuration makes a new snapshot.
  private Verdict verdictOn(Logger logger) throws Throwable {
    Object snapshot = Log4jCoreBackend.snapshotOf(logger);
    Verdict verdict = last;
    if (verdict == null || verdict.snapshot.get() != snapshot) {
      verdict =
          new Verdict(
              snapshot,
              logger.getClass() == Logger.class && allGetOne(logger.get()),
              oneAsks(logger.get()));
      last = verdict;
    }
    return verdict;
  }

  private static boolean oneAsks(LoggerConfig first) {
    for (LoggerConfig at = first; at != null; at = at.isAdditive() ? at.getParent() : null) {
      for (Appender appender : at.getAppenders().values()) {
        Object layout = appender.getLayout();
        if (appender instanceof AsyncAppender
            || (layout != null
                && layout
                    .getClass()
                    .getName()
                    .matches(".*\\.core\\.layout\\.(Json|Xml|Yaml)Layout"))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean allGetOne(LoggerConfig first) {
    for (LoggerConfig at = first; at != null; at = at.isAdditive() ? at.getParent() : null) {
      if (!at.isIncludeLocation()) {
        return false;
      }
      for (Appender appender : at.getAppenders().values()) {
        // One with no layout passes events on.
        if (appender instanceof AsyncAppender
            ? !((AsyncAppender) appender).isIncludeLocation()
            : appender.getLayout() == null) {
          return false;
        }
      }
    }
    return true;
  }

  private static final class Walk {
    final String fqcn;
    final StackTraceElement found;

    Walk(String fqcn, StackTraceElement found) {
      this.fqcn = fqcn;
      this.found = found;
    }
  }

  private static final class Verdict {
    final WeakReference<Object> snapshot;
    final boolean allGetOne;
    final boolean oneAsks;

    Verdict(Object snapshot, boolean allGetOne, boolean oneAsks) {
      this.snapshot = new WeakReference<>(snapshot);
      this.allGetOne = allGetOne;
      this.oneAsks = oneAsks;
    }
  }
}
