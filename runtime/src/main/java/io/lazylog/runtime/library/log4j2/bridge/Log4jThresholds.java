package io.lazylog.runtime.library.log4j2.bridge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.appender.AsyncAppender;
import org.apache.logging.log4j.core.config.AppenderRef;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.filter.Filterable;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.jspecify.annotations.Nullable;

/** Finds what would drop a logger's events for their level alone. */
final class Log4jThresholds {
  private final Configuration configuration;
  private final LogEvent probe;
  private final Set<String> found = new LinkedHashSet<>();

  private Log4jThresholds(Configuration configuration, Level level) {
    this.configuration = configuration;
    probe = Log4jLogEvent.newBuilder().setLevel(level).build();
  }

  /** For that logger, and those below it. */
  static List<String> above(Configuration configuration, String logger, Level level) {
    Log4jThresholds search = new Log4jThresholds(configuration, level);
    search.addIf(search.drops(configuration.getFilter()), "the configuration's own filter");
    search.visit(configuration.getLoggerConfig(logger));
    for (LoggerConfig config : configuration.getLoggers().values()) {
      if (logger.isEmpty() || config.getName().startsWith(logger + ".")) {
        search.visit(config);
      }
    }
    return new ArrayList<>(search.found);
  }

  private void visit(LoggerConfig first) {
    for (LoggerConfig at = first; at != null; at = at.isAdditive() ? at.getParent() : null) {
      addIf(drops(at.getFilter()), "the filter of the logger " + at);
      for (AppenderRef reference : at.getAppenderRefs()) {
        Level least = reference.getLevel();
        addIf(
            (least != null && least.intLevel() < probe.getLevel().intLevel())
                || drops(reference.getFilter()),
            "the appender " + reference.getRef());
      }
      at.getAppenders().values().forEach(this::visit);
    }
  }

  private void visit(@Nullable Appender appender) {
    if (appender instanceof Filterable) {
      addIf(drops(((Filterable) appender).getFilter()), "the appender " + appender.getName());
    }
    if (appender instanceof AsyncAppender) {
      for (String name : ((AsyncAppender) appender).getAppenderRefStrings()) {
        Appender behind = configuration.getAppender(name);
        visit(behind instanceof AsyncAppender ? null : behind);
      }
    }
  }

  /** The program's own filters are not asked about an event that is none. */
  private boolean drops(@Nullable Filter filter) {
    for (Filter part : Log4jFilters.partsOf(filter)) {
      boolean isByLevel =
          part.getClass()
              .getName()
              .matches("org\\.apache\\..*\\.(Threshold|LevelRange|LevelMatch)Filter");
      Filter.Result result = isByLevel ? part.filter(probe) : Filter.Result.NEUTRAL;
      if (result != Filter.Result.NEUTRAL) {
        return result == Filter.Result.DENY;
      }
    }
    return false;
  }

  private void addIf(boolean drops, String name) {
    if (drops) {
      found.add(name);
    }
  }
}
