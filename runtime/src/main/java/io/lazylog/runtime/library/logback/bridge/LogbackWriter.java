package io.lazylog.runtime.library.logback.bridge;

import static java.lang.invoke.MethodType.methodType;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.spi.FilterReply;
import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.LocatedWriter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** Does what Logback's own log call does, but with the caller data given. */
public final class LogbackWriter implements LocatedWriter {
  private static final Level[] LEVELS = {
    Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, Level.ERROR
  };

  /** {@code setMarker} before Logback 1.3, {@code addMarker} since. */
  private static final MethodHandle MARK = markerSetter();

  static final boolean HAS_MARKER_LIST =
      Stream.of(LoggingEvent.class.getMethods()).anyMatch(m -> m.getName().equals("addMarker"));

  @Override
  public void write(Object backendLogger, FlowEvent event, @Nullable Object marker) {
    Logger logger = (Logger) backendLogger;
    Level level = LEVELS[event.level.rank];
    Marker own = marker instanceof Marker ? (Marker) marker : null;
    if (logger
            .getLoggerContext()
            .getTurboFilterList()
            .getTurboFilterChainDecision(own, logger, level, event.text, null, event.attached)
        == FilterReply.DENY) {
      return;
    }
    LoggingEvent written =
        new LoggingEvent(event.boundaryClass, logger, level, event.text, event.attached, null);
    written.setCallerData(new StackTraceElement[] {event.location});
    mark(written, own);
    logger.callAppenders(written);
  }

  static void mark(LoggingEvent event, @Nullable Marker marker) {
    try {
      MARK.invokeExact(event, marker);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private static MethodHandle markerSetter() {
    for (String name : Arrays.asList("addMarker", "setMarker")) {
      try {
        return MethodHandles.publicLookup()
            .findVirtual(LoggingEvent.class, name, methodType(void.class, Marker.class));
      } catch (ReflectiveOperationException otherVersion) {
        // Try the next name.
      }
    }
    throw new LinkageError("unknown version of Logback");
  }
}
