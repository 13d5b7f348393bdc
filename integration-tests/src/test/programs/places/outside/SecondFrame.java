package outside;

import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;

/** Shows who called the method that logs, as a home-made wrapper's layout does. */
public class SecondFrame extends ClassicConverter {
  @Override
  public String convert(ILoggingEvent event) {
    return event.getCallerData()[1].getMethodName();
  }
}
