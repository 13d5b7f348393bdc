package filters;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.message.StringMapMessage;
import org.apache.logging.log4j.message.StructuredDataMessage;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/**
 * Statements through every front end, which filters may accept or deny by marker, text or count.
 */
final class Statements {
  private static final org.apache.logging.log4j.Logger LOG4J = LogManager.getLogger("a");
  private static final org.slf4j.Logger SLF4J = LoggerFactory.getLogger("a");

  private Statements() {}

  static void logAll(String scenario) {
    System.out.println("--- " + scenario);
    for (int i = 0; i < 8; i++) {
      LOG4J.debug(work("plain"));
      LOG4J.debug(MarkerManager.getMarker("AUDIT"), text("marked"));
      LOG4J.printf(org.apache.logging.log4j.Level.DEBUG, "%s", text("magic printf"));
      LOG4J.debug(new StringMapMessage().with("key", text("magic")));
      LOG4J.debug(new StructuredDataMessage("magic", text("data"), "type"));
      LOG4J.atDebug().log(work("magic fluent"));
      LOG4J.atDebug().withMarker(MarkerManager.getMarker("AUDIT")).log(text("marked fluent"));
      LOG4J.traceEntry("{}", text("flow"));
      LOG4J.always().log(text("always"));
      LOG4J.info(text("plain"));
      LOG4J.error(text("magic error"));
      SLF4J.debug(work("magic slf4j"));
      SLF4J.debug(MarkerFactory.getMarker("AUDIT"), text("marked slf4j"));
      SLF4J.atDebug().addMarker(MarkerFactory.getMarker("AUDIT")).log(text("magic slf4j fluent"));
      SLF4J.makeLoggingEventBuilder(org.slf4j.event.Level.DEBUG).log(text("unchecked builder"));
      SLF4J.info(text("magic slf4j"));
      org.apache.commons.logging.LogFactory.getLog("a").debug(work("magic commons"));
      org.apache.log4j.Logger.getLogger("a").debug(work("magic log4j1"));
      org.jboss.logging.Logger.getLogger("a").debug(work("magic jboss"));
      java.util.logging.Logger.getLogger("a").fine(work("magic jul"));
      java.util.logging.Logger.getLogger("a").entering("Class", text("method"));
    }
  }

  /** Shows that it ran. */
  private static String work(String text) {
    System.out.println("eval " + text);
    return text;
  }

  private static String text(String text) {
    return text;
  }
}
