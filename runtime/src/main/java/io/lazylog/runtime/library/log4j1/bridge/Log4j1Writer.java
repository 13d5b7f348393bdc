package io.lazylog.runtime.library.log4j1.bridge;

import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.LocatedWriter;
import org.apache.log4j.Category;
import org.apache.log4j.Level;
import org.apache.log4j.MDC;
import org.apache.log4j.NDC;
import org.apache.log4j.spi.LocationInfo;
import org.apache.log4j.spi.LoggingEvent;
import org.apache.log4j.spi.ThrowableInformation;
import org.jspecify.annotations.Nullable;

/** Writes to the logger of Log4j 1.2.15 or later, or of reload4j. */
public final class Log4j1Writer implements LocatedWriter {
  private static final Level[] LEVELS = {
    Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, Level.ERROR
  };

  @Override
  public void write(Object backendLogger, FlowEvent event, @Nullable Object marker) {
    Category logger = (Category) backendLogger;
    StackTraceElement at = event.location;
    LocationInfo location =
        new LocationInfo(
            at.getFileName(),
            at.getClassName(),
            at.getMethodName(),
            Integer.toString(at.getLineNumber()));
    ThrowableInformation thrown =
        event.attached == null ? null : new ThrowableInformation(event.attached);
    logger.callAppenders(
        new LoggingEvent(
            event.boundaryClass,
            logger,
            System.currentTimeMillis(),
            LEVELS[event.level.rank],
            event.text,
            Thread.currentThread().getName(),
            thrown,
            NDC.get(),
            location,
            MDC.getContext()));
  }
}
