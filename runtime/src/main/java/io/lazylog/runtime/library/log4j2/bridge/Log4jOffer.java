package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.capture.CapturedStatement;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.Frozen;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Offer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.message.MapMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ObjectMessage;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableObjectMessage;
import org.apache.logging.log4j.util.StringBuilderFormattable;
import org.jspecify.annotations.Nullable;

/** A statement as the filter or a gate sees it. */
final class Log4jOffer implements Offer {
  private final TappedContext context;
  private final Logger logger;
  private final Level level;
  private final @Nullable Marker marker;

  /** A format if there are arguments, even none; else a {@link Message} or any object. */
  private final Object message;

  private final @Nullable Object @Nullable [] arguments;
  private final @Nullable Throwable thrown;
  private @Nullable LogEvent event;
  boolean isWritten;

  Log4jOffer(
      TappedContext context,
      Logger logger,
      Level level,
      @Nullable Marker marker,
      Object message,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    this.context = context;
    this.logger = logger;
    this.level = level;
    this.marker = marker;
    this.message = message;
    this.arguments = arguments;
    this.thrown = thrown;
  }

  static Log4jOffer of(TappedContext context, Logger logger, LogEvent event, boolean isWritten) {
    Log4jOffer offer =
        new Log4jOffer(
            context,
            logger,
            event.getLevel(),
            event.getMarker(),
            event.getMessage(),
            null,
            event.getThrown());
    offer.event = event;
    offer.isWritten = isWritten;
    return offer;
  }

  @Override
  public boolean isWritten() {
    return isWritten;
  }

  @Override
  public CapturedStatement read() {
    try {
      if (message instanceof Message) {
        return read((Message) message);
      }
      return arguments != null
          ? statement((String) message, arguments, thrown)
          : statement(CapturedStatement.PLACEHOLDER, new Object[] {message}, thrown);
    } catch (RuntimeException ofTheProgramsMessage) {
      return statement("<its message threw>", null, ofTheProgramsMessage);
    }
  }

  @Override
  public HeldEvent hold(Collector taker) {
    LogEvent moment =
        event == null ? HeldLog4jEvent.now(logger, level) : HeldLog4jEvent.momentOf(event);
    @Nullable Object[] values = arguments;
    Object frozen = message;
    Throwable attached = thrown;
    if (values != null && !Frozen.areImmutable(values)) {
      values = values.clone();
      Frozen.freeze(
          values,
          CapturedStatement.placeholdersIn((String) message),
          ParameterizedMessage::deepToString,
          taker);
    } else if (values == null && !(message instanceof String)) {
      frozen = FalseYeses.render(message, Log4jOffer::freeze, taker);
      attached =
          thrown == null && message instanceof Message
              ? ((Message) message).getThrowable()
              : thrown;
    }
    return new HeldLog4jEvent(context, logger, moment, marker, frozen, values, attached);
  }

  /** A map of plain values stays one, for the layouts that show its keys. */
  @SuppressWarnings("unchecked") // It gets its own entries back.
  private static Object freeze(Object message) {
    if (message instanceof MapMessage) {
      MapMessage<?, Object> map = (MapMessage<?, Object>) message;
      if (Frozen.areImmutable(map.getData().values().toArray())) {
        return map.newInstance(map.getData());
      }
    }
    StringBuilder text = new StringBuilder();
    if (message instanceof StringBuilderFormattable) {
      ((StringBuilderFormattable) message).formatTo(text);
    } else {
      text.append(message instanceof Message ? ((Message) message).getFormattedMessage() : message);
    }
    return text.toString();
  }

  /** A message that formats its own arguments gives its text. */
  @SuppressWarnings("deprecation") // There is no other way to a message's format.
  private CapturedStatement read(Message whole) {
    Throwable attached = thrown != null ? thrown : whole.getThrowable();
    Object[] values = whole.getParameters();
    if (whole instanceof ObjectMessage || whole instanceof ReusableObjectMessage) {
      return statement(CapturedStatement.PLACEHOLDER, values, attached);
    }
    String format = values == null || values.length == 0 ? null : whole.getFormat();
    return format != null && CapturedStatement.fit(format, values)
        ? statement(format, values, attached)
        : statement(whole.getFormattedMessage(), null, attached);
  }

  private CapturedStatement statement(
      String format, @Nullable Object @Nullable [] values, @Nullable Throwable attached) {
    return new CapturedStatement(
        logger.getName(), Log4jLevelFilter.severityOf(level), format, values, attached);
  }
}
