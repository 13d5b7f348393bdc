package changing;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;

public class LogbackChanges {
  public static void main(String[] args) {
    LoggerContext context = ((Logger) Statements.SLF4J).getLoggerContext();
    Logger root = context.getLogger("ROOT");
    var appender = (OutputStreamAppender<ILoggingEvent>) root.iteratorForAppenders().next();
    var layout = (PatternLayout) ((PatternLayoutEncoder) appender.getEncoder()).getLayout();
    for (String pattern :
        new String[] {
          "%level %m%n", "%level %M:%L %m%n", "%level %caller{2}", "%level %M:%L %m%n"
        }) {
      layout.setPattern(pattern);
      layout.start();
      root.setLevel(Level.INFO);
      Statements.debug();
      root.setLevel(Level.DEBUG);
      Statements.debug();
    }
    context.setMaxCallerDataDepth(0);
    Statements.debug();
    context.setMaxCallerDataDepth(8);
    context.getFrameworkPackages().add("changing.Statements");
    Statements.debug();
  }
}
