package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.capture.Frozen;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Outlet;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.impl.ContextDataFactory;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.core.lookup.StrSubstitutor;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.util.StringMap;
import org.jspecify.annotations.Nullable;

/** An event without its message, which is made only if the event is written. */
final class HeldLog4jEvent implements HeldEvent {
  private final TappedContext context;
  private final Logger logger;
  private final LogEvent moment;
  private final @Nullable Marker marker;

  /** A format for the arguments, or a message that cannot change. */
  private final Object message;

  private final @Nullable Object @Nullable [] arguments;
  private final @Nullable Throwable thrown;

  HeldLog4jEvent(
      TappedContext context,
      Logger logger,
      LogEvent moment,
      @Nullable Marker marker,
      Object message,
      @Nullable Object @Nullable [] frozen,
      @Nullable Throwable thrown) {
    this.context = context;
    this.logger = logger;
    this.moment = moment;
    this.marker = marker;
    this.message = message;
    arguments = frozen;
    this.thrown = thrown;
  }

  /** The time, the thread and its context, as Log4j reads them. */
  static LogEvent now(Logger logger, Level level) {
    List<Property> properties = logger.get().getPropertyList();
    if (properties != null && !properties.isEmpty()) {
      StrSubstitutor lookups = logger.getContext().getConfiguration().getStrSubstitutor();
      properties =
          properties.stream()
              .map(
                  each -> Property.createProperty(each.getName(), lookups.replace(each.getValue())))
              .collect(Collectors.toList());
    }
    LogEvent event = new Log4jLogEvent(logger.getName(), null, null, level, null, properties, null);
    event.getThreadName();
    event.getThreadId();
    event.getThreadPriority();
    return event;
  }

  /** The same of an event that Log4j will use again. */
  static LogEvent momentOf(LogEvent event) {
    StringMap context = ContextDataFactory.createContextData();
    context.putAll(event.getContextData());
    return builderOf(event)
        .setContextData(context)
        .setContextStack(event.getContextStack().copy())
        .build();
  }

  /** Ours name no logger class, so that no appender takes its place from the stack of now. */
  static boolean isOne(LogEvent event) {
    return event.getLoggerFqcn() == null;
  }

  static void write(
      Logger logger,
      LogEvent moment,
      @Nullable Marker marker,
      Message message,
      @Nullable Throwable thrown) {
    LogEvent event =
        builderOf(moment)
            .setContextData((StringMap) moment.getContextData())
            .setContextStack(moment.getContextStack())
            .setMarker(marker)
            .setMessage(message)
            .setThrown(thrown != null ? thrown : message.getThrowable())
            .setEndOfBatch(true)
            .build();
    logger.get().getReliabilityStrategy().log(logger, event);
  }

  @Override
  public long bytes() {
    String text =
        message instanceof String ? (String) message : ((Message) message).getFormattedMessage();
    boolean endsInThrown =
        arguments != null
            && arguments.length > 0
            && arguments[arguments.length - 1] instanceof Throwable;
    return Frozen.bytesOf(text, arguments, thrown != null || endsInThrown);
  }

  @Override
  public Outlet outlet() {
    return context;
  }

  @Override
  public boolean write() {
    if (!Log4jQueues.awaitRoom(logger)) {
      return false;
    }
    // The statement's own marker is its parent, so that filters still find that.
    Marker held =
        marker == null
            ? MarkerManager.getMarker(MARKER)
            : new MarkerManager.Log4jMarker(MARKER).addParents(marker);
    write(logger, moment, held, wholeMessage(), thrown);
    return true;
  }

  private Message wholeMessage() {
    if (message instanceof Message) {
      return (Message) message;
    }
    return arguments == null || arguments.length == 0
        ? new SimpleMessage((String) message)
        : new ParameterizedMessage((String) message, arguments);
  }

  private static Log4jLogEvent.Builder builderOf(LogEvent event) {
    return Log4jLogEvent.newBuilder()
        .setLoggerName(event.getLoggerName())
        .setLevel(event.getLevel())
        .setInstant(event.getInstant())
        .setNanoTime(event.getNanoTime())
        .setThreadName(event.getThreadName())
        .setThreadId(event.getThreadId())
        .setThreadPriority(event.getThreadPriority());
  }
}
