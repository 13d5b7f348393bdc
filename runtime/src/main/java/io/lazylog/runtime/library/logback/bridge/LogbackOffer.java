package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.lazylog.runtime.capture.CapturedStatement;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.Frozen;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Offer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.helpers.MessageFormatter;

/** A statement as the turbo filter or a gate sees it. */
final class LogbackOffer implements Offer {
  private final LogbackTap tap;
  private final Logger logger;
  private final Level level;
  private final @Nullable Marker marker;
  private final @Nullable String format;
  private final @Nullable Object @Nullable [] arguments;
  private final @Nullable Throwable thrown;
  private @Nullable ILoggingEvent event;
  private boolean isWritten;

  LogbackOffer(
      LogbackTap tap,
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    this.tap = tap;
    this.logger = logger;
    this.level = level;
    this.marker = marker;
    this.format = format;
    this.arguments = arguments;
    this.thrown = thrown;
  }

  @SuppressWarnings("deprecation") // Logback 1.2 has no list of markers.
  static LogbackOffer of(LogbackTap tap, Logger logger, ILoggingEvent event, boolean isWritten) {
    LogbackOffer offer =
        new LogbackOffer(
            tap,
            logger,
            event.getLevel(),
            event.getMarker(),
            event.getMessage(),
            event.getArgumentArray(),
            thrownIn(event));
    offer.event = event;
    offer.isWritten = isWritten;
    return offer;
  }

  static @Nullable Throwable thrownIn(ILoggingEvent event) {
    Object proxy = event.getThrowableProxy();
    return proxy instanceof ThrowableProxy ? ((ThrowableProxy) proxy).getThrowable() : null;
  }

  @Override
  public boolean isWritten() {
    return isWritten;
  }

  @Override
  public CapturedStatement read() {
    return new CapturedStatement(
        logger.getName(), LogbackLevelFilter.severityOf(level), format, arguments, thrown);
  }

  @Override
  public HeldEvent hold(Collector taker) {
    // The filter has made a copy.
    @Nullable Object[] values = event == null || arguments == null ? arguments : arguments.clone();
    if (values != null && !Frozen.areImmutable(values)) {
      values = values.clone();
      // Logback never puts the last exception into a placeholder.
      int most =
          values.length
              - (thrown == null && values[values.length - 1] instanceof Throwable ? 1 : 0);
      Frozen.freeze(
          values,
          Math.min(most, CapturedStatement.placeholdersIn(String.valueOf(format))),
          value -> MessageFormatter.arrayFormat("{}", new Object[] {value}, null).getMessage(),
          taker);
    }
    boolean isStructured = false;
    for (int i = 0; arguments != null && values != null && i < values.length; i++) {
      // An argument that is a marker is a field for a JSON encoder, which its text would not be.
      if (!Frozen.isImmutable(arguments[i]) && arguments[i] instanceof Marker) {
        values[i] = arguments[i];
        isStructured = true;
      }
    }
    HeldLogbackEvent held = new HeldLogbackEvent(tap, logger, level, format, values, thrown);
    if (isStructured) {
      FalseYeses.render(held, HeldLogbackEvent::getFormattedMessage, taker);
    }
    held.mark(marker, event, taker);
    return held;
  }
}
