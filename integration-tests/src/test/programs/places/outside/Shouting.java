package outside;

import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;

/** A converter of the user's that reads no frame. */
public class Shouting extends MessageConverter {
  @Override
  public String convert(ILoggingEvent event) {
    return super.convert(event).toUpperCase() + event.getLevel();
  }
}
