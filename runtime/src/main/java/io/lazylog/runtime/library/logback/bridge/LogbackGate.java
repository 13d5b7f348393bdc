package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import ch.qos.logback.core.spi.FilterReply;
import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Lift;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.logger.Severity;
import java.util.Iterator;

/** Stands in for one logger's list of appenders, as Logback has no filter there. */
final class LogbackGate extends AppenderAttachableImpl<ILoggingEvent> {
  final Logger owner;
  final AppenderAttachableImpl<ILoggingEvent> appenders;
  private final LogbackTap tap;

  LogbackGate(LogbackTap tap, Logger owner, AppenderAttachableImpl<ILoggingEvent> appenders) {
    this.tap = tap;
    this.owner = owner;
    this.appenders = appenders;
  }

  @Override
  public int appendLoopOnAppenders(ILoggingEvent event) {
    // At 0 Logback would warn that there are no appenders.
    return stops(event) ? 1 : appenders.appendLoopOnAppenders(event);
  }

  private boolean stops(ILoggingEvent event) {
    String name = event.getLoggerName();
    if (name == null || event.getLevel() == null || event instanceof HeldEvent) {
      return false;
    }
    Collector stoppedFor = null;
    try {
      Severity level = LogbackLevelFilter.severityOf(event.getLevel());
      Lift lift = Lift.find(Thread.currentThread().getId(), name, level);
      if (lift != null
          && lift.logger instanceof Logger
          && !wouldBeWritten((Logger) lift.logger, event)) {
        stoppedFor = lift.collector;
      } else if (ChosenThreads.mayIncludeCurrent()) {
        stoppedFor = FalseYeses.behindCurrentCall();
      } else {
        return false;
      }
      Logger logger = tap.nearest(name);
      if (LogbackTap.isFirst(this, logger)) {
        Collector collector = stoppedFor != null ? stoppedFor : Capture.collectorFor(name, level);
        if (collector != null) {
          collector.take(LogbackOffer.of(tap, logger, event, stoppedFor == null));
        }
        if (stoppedFor == null && level == Severity.ERROR) {
          Capture.beforeError(name, tap);
        }
      }
    } catch (Throwable fault) {
      Tap.report(fault);
    }
    return stoppedFor != null;
  }

  @SuppressWarnings("deprecation") // Logback 1.2 has no list of markers.
  private static boolean wouldBeWritten(Logger logger, ILoggingEvent event) {
    return LogbackLevelFilter.isOn(logger, event.getLevel())
        || LogbackLevelFilter.askAfter(
                null,
                event.getMarker(),
                logger,
                event.getLevel(),
                event.getMessage(),
                event.getArgumentArray(),
                LogbackOffer.thrownIn(event))
            == FilterReply.ACCEPT;
  }

  @Override
  public void addAppender(Appender<ILoggingEvent> appender) {
    appenders.addAppender(appender);
  }

  @Override
  public Iterator<Appender<ILoggingEvent>> iteratorForAppenders() {
    return appenders.iteratorForAppenders();
  }

  @Override
  public Appender<ILoggingEvent> getAppender(String name) {
    return appenders.getAppender(name);
  }

  @Override
  public boolean isAttached(Appender<ILoggingEvent> appender) {
    return appenders.isAttached(appender);
  }

  @Override
  public void detachAndStopAllAppenders() {
    appenders.detachAndStopAllAppenders();
  }

  @Override
  public boolean detachAppender(Appender<ILoggingEvent> appender) {
    return appenders.detachAppender(appender);
  }

  @Override
  public boolean detachAppender(String name) {
    return appenders.detachAppender(name);
  }
}
