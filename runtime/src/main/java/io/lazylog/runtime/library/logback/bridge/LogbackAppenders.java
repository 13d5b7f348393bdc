package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.filter.LevelFilter;
import ch.qos.logback.classic.filter.ThresholdFilter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AsyncAppenderBase;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.AppenderAttachable;
import ch.qos.logback.core.spi.FilterReply;
import io.lazylog.runtime.capture.QueueRoom;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The appenders that a logger's events come to. */
final class LogbackAppenders {
  private LogbackAppenders() {}

  static boolean awaitRoom(Logger logger) {
    for (Appender<ILoggingEvent> appender : of(logger)) {
      if (appender instanceof AsyncAppenderBase && appender.isStarted()) {
        AsyncAppenderBase<?> queue = (AsyncAppenderBase<?>) appender;
        if (!QueueRoom.await(() -> (double) queue.getRemainingCapacity() / queue.getQueueSize())) {
          return false;
        }
      }
    }
    return true;
  }

  static List<String> thresholdsAbove(Logger logger, Level level) {
    LoggingEvent probe = new LoggingEvent();
    probe.setLevel(level);
    List<String> names = new ArrayList<>();
    for (Appender<ILoggingEvent> appender : of(logger)) {
      for (Filter<ILoggingEvent> filter : appender.getCopyOfAttachedFiltersList()) {
        // The program's own filters are not asked about an event that is none.
        boolean isByLevel = filter instanceof ThresholdFilter || filter instanceof LevelFilter;
        FilterReply reply = isByLevel ? filter.decide(probe) : FilterReply.ACCEPT;
        if (reply == FilterReply.DENY) {
          names.add("the appender " + appender.getName());
        }
        if (reply != FilterReply.NEUTRAL) {
          break;
        }
      }
    }
    return names;
  }

  private static List<Appender<ILoggingEvent>> of(Logger logger) {
    List<Appender<ILoggingEvent>> all = new ArrayList<>();
    for (Logger at = logger; at != null; at = at.isAdditive() ? LoggerFields.parentOf(at) : null) {
      add(at, all);
    }
    return all;
  }

  @SuppressWarnings("unchecked") // An appender passes on the events that it gets.
  private static void add(
      AppenderAttachable<ILoggingEvent> owner, List<Appender<ILoggingEvent>> all) {
    for (Iterator<Appender<ILoggingEvent>> each = owner.iteratorForAppenders(); each.hasNext(); ) {
      Appender<ILoggingEvent> appender = each.next();
      if (!all.contains(appender)) {
        all.add(appender);
        if (appender instanceof AppenderAttachable) {
          add((AppenderAttachable<ILoggingEvent>) appender, all);
        }
      }
    }
  }
}
