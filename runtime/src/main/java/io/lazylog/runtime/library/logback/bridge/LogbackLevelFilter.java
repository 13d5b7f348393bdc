package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.Lift;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.capture.TapFilter;
import io.lazylog.runtime.logger.Severity;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** The turbo filter of a {@link LogbackTap}. */
final class LogbackLevelFilter extends TurboFilter implements TapFilter {
  private final LogbackTap tap;

  LogbackLevelFilter(LogbackTap tap) {
    this.tap = tap;
  }

  @Override
  public FilterReply decide(
      Marker marker,
      Logger logger,
      @Nullable Level level,
      @Nullable String format,
      Object @Nullable [] arguments,
      Throwable thrown) {
    // Only a copy goes on, so that the JIT need not allocate the array for other threads.
    return level == null || !ChosenThreads.mayIncludeCurrent()
        ? FilterReply.NEUTRAL
        : decideIfChosen(
            marker, logger, level, format, arguments == null ? null : arguments.clone(), thrown);
  }

  /** The gate takes a fluent statement, and its key-value pairs with it. */
  @Override
  public FilterReply decide(Logger logger, org.slf4j.event.LoggingEvent event) {
    return FilterReply.NEUTRAL;
  }

  static boolean isOn(Logger logger, Level level) {
    return level.isGreaterOrEqual(logger.getEffectiveLevel());
  }

  static Severity severityOf(Level level) {
    if (level.levelInt < Level.INFO_INT) {
      return level.levelInt < Level.DEBUG_INT ? Severity.TRACE : Severity.DEBUG;
    }
    return level.levelInt < Level.WARN_INT
        ? Severity.INFO
        : level.levelInt < Level.ERROR_INT ? Severity.WARN : Severity.ERROR;
  }

  private FilterReply decideIfChosen(
      Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      Object @Nullable [] arguments,
      Throwable thrown) {
    try {
      if (isOn(logger, level)) {
        // The gate sees what is written.
        if (tap.guard(logger) && format == null) {
          FalseYeses.behindCurrentCall();
        }
        return FilterReply.NEUTRAL;
      }
      Severity severity = severityOf(level);
      Collector collector = Capture.collectorFor(logger.getName(), severity);
      if (collector == null) {
        return FilterReply.NEUTRAL;
      }
      FilterReply later = askAfter(this, marker, logger, level, format, arguments, thrown);
      if (later != FilterReply.NEUTRAL) {
        return later;
      }
      if (format == null) {
        Severity written = severityOf(logger.getEffectiveLevel());
        return tap.guard(logger) && Lift.note(logger.getName(), severity, written, logger, tap)
            ? FilterReply.ACCEPT
            : FilterReply.NEUTRAL;
      }
      collector.take(new LogbackOffer(tap, logger, level, marker, format, arguments, thrown));
      return FilterReply.DENY;
    } catch (Throwable fault) {
      Tap.report(fault);
      return FilterReply.NEUTRAL;
    }
  }

  /** The reply of the program's filters that come after that one, or of all. */
  static FilterReply askAfter(
      @Nullable TurboFilter first,
      Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    boolean isPast = first == null;
    for (TurboFilter filter : logger.getLoggerContext().getTurboFilterList()) {
      if (isPast && !(filter instanceof TapFilter)) {
        FilterReply reply = filter.decide(marker, logger, level, format, arguments, thrown);
        if (reply != FilterReply.NEUTRAL) {
          return reply;
        }
      }
      isPast |= filter.equals(first);
    }
    return FilterReply.NEUTRAL;
  }
}
