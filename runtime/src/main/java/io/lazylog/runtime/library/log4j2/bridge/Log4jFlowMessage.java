package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.logger.EventKind;
import org.apache.logging.log4j.message.EntryMessage;
import org.apache.logging.log4j.message.ExitMessage;
import org.apache.logging.log4j.message.FlowMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.util.StringBuilderFormattable;
import org.jspecify.annotations.Nullable;

/**
 * Log4j's flow message types around finished text. Its own implementations cannot be indented, and
 * from 2.20 on they drop the result under {@code %m}.
 */
abstract class Log4jFlowMessage implements FlowMessage, StringBuilderFormattable {
  private static final long serialVersionUID = 1;

  private final String formatted;

  Log4jFlowMessage(String formatted) {
    this.formatted = formatted;
  }

  @Override
  public Message getMessage() {
    return new SimpleMessage(
        formatted.substring(formatted.indexOf(getText()) + getText().length() + 1));
  }

  @Override
  public String getFormattedMessage() {
    return formatted;
  }

  @Override
  public void formatTo(StringBuilder buffer) {
    buffer.append(formatted);
  }

  @Override
  @SuppressWarnings("deprecation") // Abstract in older versions of the API.
  public String getFormat() {
    return formatted;
  }

  @Override
  public Object @Nullable [] getParameters() {
    return null;
  }

  @Override
  public @Nullable Throwable getThrowable() {
    return null;
  }

  @Override
  public String toString() {
    return formatted;
  }

  /** Whoever reads a serialized event does not have this class. */
  Object writeReplace() {
    return new SimpleMessage(formatted);
  }

  static final class Entry extends Log4jFlowMessage implements EntryMessage {
    private static final long serialVersionUID = 1;

    Entry(String formatted) {
      super(formatted);
    }

    @Override
    public String getText() {
      return EventKind.ENTER.word;
    }
  }

  static final class Exit extends Log4jFlowMessage implements ExitMessage {
    private static final long serialVersionUID = 1;

    Exit(String formatted) {
      super(formatted);
    }

    @Override
    public String getText() {
      return EventKind.EXIT.word;
    }
  }
}
