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
import io.lazylog.runtime.support.EventLoops;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The appenders that a logger's events come to. */
final class LogbackAppenders {
  private static final long PAUSE_NANOS = 200_000;
  private static final int MAX_PAUSES = 500;

  private LogbackAppenders() {}

  /**
   * A queue that is four fifths full discards the program's INFO events too, so held events fill at
   * most half of one. Returns false if there is no such room soon.
   */
  static boolean awaitRoom(Logger logger) {
    for (Appender<ILoggingEvent> appender : of(logger)) {
      if (appender instanceof AsyncAppenderBase && appender.isStarted()) {
        AsyncAppenderBase<?> queue = (AsyncAppenderBase<?>) appender;
        for (int i = 0; queue.getRemainingCapacity() < queue.getQueueSize() / 2; i++) {
          if (i == MAX_PAUSES || EventLoops.isCurrent()) {
            return false;
          }
          LockSupport.parkNanos(PAUSE_NANOS);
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
    for (Logger at = logger; at != null; at = at.isAdditive() ? LogbackTap.parentOf(at) : null) {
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
