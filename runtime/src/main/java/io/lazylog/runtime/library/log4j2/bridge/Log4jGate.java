package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.Lift;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.capture.TapFilter;
import io.lazylog.runtime.logger.Severity;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apache.logging.log4j.core.filter.CompositeFilter;
import org.jspecify.annotations.Nullable;

/**
 * The first filter of one logger's configuration, so that no other counts or accepts what it stops.
 */
final class Log4jGate extends AbstractFilter {
  private final LoggerConfig config;
  private final TappedContext tapped;
  private final Field filterField;
  private @Nullable Filter original;
  private volatile @Nullable Filter installed;

  Log4jGate(LoggerConfig config, TappedContext tapped, Field filterField) {
    this.config = config;
    this.tapped = tapped;
    this.filterField = filterField;
  }

  /** The public methods can only add a filter last. They lock the configuration too. */
  void install() throws IllegalAccessException {
    if (installed != null && installed.equals(config.getFilter())) {
      return;
    }
    synchronized (config) {
      List<Filter> parts = new ArrayList<>(Log4jFilters.partsOf(config.getFilter()));
      if (!parts.contains(this)) {
        original = config.getFilter();
        parts.add(0, this);
        installed = CompositeFilter.createFilters(parts.toArray(new Filter[0]));
        filterField.set(config, installed);
      }
    }
  }

  void remove() {
    synchronized (config) {
      try {
        if (installed != null && installed.equals(config.getFilter())) {
          filterField.set(config, original);
        } else {
          config.removeFilter(this);
        }
      } catch (IllegalAccessException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
  }

  @Override
  public Result filter(LogEvent event) {
    String name = event.getLoggerName();
    boolean stops = true;
    try {
      if (Errands.runIfErrand(event.getMessage())) {
        return Result.DENY;
      }
      stops = false;
      if (name == null || event.getLevel() == null || HeldLog4jEvent.isOne(event)) {
        return Result.NEUTRAL;
      }
      Severity level = Log4jLevelFilter.severityOf(event.getLevel());
      Lift lift = Lift.find(event.getThreadId(), name, level);
      if (lift != null
          && lift.logger instanceof Logger
          && !wouldBeWritten((Logger) lift.logger, event)) {
        stops = true;
        // Before 2.22 an asynchronous configuration asks its filter twice.
        if (!Log4jQueues.isAsynchronous(config)
            || lift.isNew(event.getInstant() + event.getMessage().getFormattedMessage())) {
          lift.collector.take(Log4jOffer.of(tapped, (Logger) lift.logger, event, false));
        }
      } else if (ChosenThreads.mayIncludeCurrent()) {
        noteWritten(name, level, event);
      }
    } catch (Throwable fault) {
      Tap.report(fault);
    }
    return stops ? Result.DENY : Result.NEUTRAL;
  }

  private void noteWritten(String name, Severity level, LogEvent event) {
    Collector collector = Capture.collectorFor(name, level);
    // An event also passes the gates of its logger's ancestors.
    if (collector != null
        && config.equals(tapped.context.getConfiguration().getLoggerConfig(name))) {
      collector.take(Log4jOffer.of(tapped, tapped.context.getLogger(name), event, true));
    }
    if (Log4jLevelFilter.isError(event.getLevel())) {
      Capture.beforeError(name, tapped);
    }
  }

  /** By its level, or because a filter of the program's lets it past that. */
  private boolean wouldBeWritten(Logger logger, LogEvent event) {
    if (Log4jLevelFilter.isOn(logger, event.getLevel())) {
      return true;
    }
    for (Filter filter : Log4jFilters.partsOf(tapped.context.getConfiguration().getFilter())) {
      Result result = filter instanceof TapFilter ? Result.NEUTRAL : filter.filter(event);
      if (result != Result.NEUTRAL) {
        return result == Result.ACCEPT;
      }
    }
    return false;
  }
}
