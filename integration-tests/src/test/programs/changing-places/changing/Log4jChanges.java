package changing;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

public class Log4jChanges {
  public static void main(String[] args) {
    for (String pattern : new String[] {"%level %m", "%level %l %m", "%level %L %m"}) {
      System.setProperty("pattern", pattern);
      Configurator.reconfigure();
      Statements.debug();
      Configurator.setLevel("a", Level.DEBUG);
      Statements.debug();
    }
  }
}
