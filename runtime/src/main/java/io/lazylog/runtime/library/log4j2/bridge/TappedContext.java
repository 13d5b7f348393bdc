package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.logger.Severity;
import java.beans.PropertyChangeListener;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.message.SimpleMessage;
import org.jspecify.annotations.Nullable;

/** The filter and the gates of a {@link Log4jTap} in one context. */
final class TappedContext implements Outlet {
  final LoggerContext context;
  final Log4jLevelFilter filter = new Log4jLevelFilter(this);
  private final Field filterField;
  private final @Nullable Errands errands;
  private final Map<LoggerConfig, Log4jGate> gates = new ConcurrentHashMap<>();
  private final PropertyChangeListener renewer = change -> install();
  private @Nullable Configuration tapped;
  private boolean isRemoved;

  TappedContext(LoggerContext context, Field filterField) {
    this.context = context;
    this.filterField = filterField;
    errands = Errands.of(context);
    filter.start();
  }

  /** The filter comes last, so that the program's own have decided what they would. */
  void install() {
    if (isLastIn(context.getConfiguration())) {
      return;
    }
    synchronized (this) {
      Configuration configuration = context.getConfiguration();
      if (isRemoved || isLastIn(configuration)) {
        return;
      }
      if (tapped == null) {
        context.addPropertyChangeListener(renewer);
      } else if (tapped.equals(configuration)) {
        configuration.removeFilter(filter);
      } else {
        gates.clear();
      }
      tapped = configuration;
      // A filter of the program's may accept an event before ours sees it.
      guard(configuration.getRootLogger());
      configuration.getLoggers().values().forEach(this::guard);
      configuration.addFilter(filter);
    }
  }

  synchronized void removeFilter() {
    isRemoved = true;
    context.removePropertyChangeListener(renewer);
    if (tapped != null) {
      tapped.removeFilter(filter);
    }
  }

  void removeGates() {
    gates.values().forEach(Log4jGate::remove);
    gates.clear();
  }

  boolean isDrained() {
    return errands == null || errands.isDrained();
  }

  /** Puts a gate before these appenders. Returns false if that cannot be done. */
  boolean guard(LoggerConfig config) {
    try {
      Log4jGate gate = gates.get(config);
      (gate != null
              ? gate
              : gates.computeIfAbsent(config, any -> new Log4jGate(config, this, filterField)))
          .install();
      return true;
    } catch (IllegalAccessException | RuntimeException otherVersion) {
      Tap.report(otherVersion);
      return false;
    }
  }

  @Override
  public boolean inOrder(Runnable task) {
    return errands == null
        ? Outlet.super.inOrder(task)
        : guard(context.getRootLogger().get()) && errands.send(task);
  }

  @Override
  public boolean isQueued() {
    return errands != null;
  }

  @Override
  public Consumer<String> notice(String name) {
    Logger logger = context.getLogger(name);
    LogEvent moment = HeldLog4jEvent.now(logger, Level.WARN);
    return text -> HeldLog4jEvent.write(logger, moment, null, new SimpleMessage(text), null);
  }

  @Override
  public List<String> thresholdsAbove(String logger, Severity level) {
    return Log4jThresholds.above(context.getConfiguration(), logger, Level.toLevel(level.name()));
  }

  private boolean isLastIn(Configuration configuration) {
    List<Filter> parts = Log4jFilters.partsOf(configuration.getFilter());
    return !parts.isEmpty() && parts.get(parts.size() - 1).equals(filter);
  }
}
