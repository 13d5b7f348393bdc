package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.Frozen;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Outlet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.helpers.BasicMarkerFactory;

/** An event that has read at once what Logback would read from the thread that writes it. */
final class HeldLogbackEvent extends LoggingEvent implements HeldEvent {
  private static final StackTraceElement[] NO_CALLER = {};
  private static final BasicMarkerFactory OWN_MARKERS = new BasicMarkerFactory();
  private static final Marker HELD = OWN_MARKERS.getMarker(MARKER);

  private final LogbackTap tap;
  private final Logger logger;
  private @Nullable Marker ownMarker;

  HeldLogbackEvent(
      LogbackTap tap,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] frozen,
      @Nullable Throwable thrown) {
    super(Logger.FQCN, logger, level, format, thrown, frozen);
    this.tap = tap;
    this.logger = logger;
    getThreadName();
    getMDCPropertyMap();
    setCallerData(NO_CALLER);
  }

  /** Takes the statement's marker, and the rest of what a fluent one has. */
  void mark(@Nullable Marker marker, @Nullable ILoggingEvent fluent, Collector taker) {
    ownMarker = marker;
    if (fluent != null && LogbackWriter.HAS_MARKER_LIST) {
      FluentParts.copy(fluent, this, taker);
    }
  }

  @Override
  public long bytes() {
    return Frozen.bytesOf(getMessage(), getArgumentArray(), getThrowableProxy() != null);
  }

  @Override
  public Outlet outlet() {
    return tap;
  }

  @Override
  @SuppressWarnings("deprecation") // Logback 1.2 has one marker, which may refer to others.
  public boolean write() {
    if (ownMarker == null || LogbackWriter.HAS_MARKER_LIST) {
      if (ownMarker != null && getMarker() == null) {
        LogbackWriter.mark(this, ownMarker);
      }
      LogbackWriter.mark(this, HELD);
    } else {
      Marker both = OWN_MARKERS.getDetachedMarker(MARKER);
      both.add(ownMarker);
      LogbackWriter.mark(this, both);
    }
    boolean hasRoom = LogbackAppenders.awaitRoom(logger);
    if (hasRoom) {
      logger.callAppenders(this);
    }
    return hasRoom;
  }

  /** Apart, as Logback 1.2 lacks these types. */
  private static final class FluentParts {
    static void copy(ILoggingEvent from, LoggingEvent to, Collector taker) {
      if (from.getMarkerList() != null) {
        from.getMarkerList().forEach(to::addMarker);
      }
      for (int i = 0; from.getKeyValuePairs() != null && i < from.getKeyValuePairs().size(); i++) {
        KeyValuePair pair = from.getKeyValuePairs().get(i);
        @Nullable Object[] value = {pair.value};
        Frozen.freeze(value, 1, String::valueOf, taker);
        to.addKeyValuePair(new KeyValuePair(pair.key, value[0]));
      }
    }
  }
}
