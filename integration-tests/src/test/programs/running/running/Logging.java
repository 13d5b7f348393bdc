package running;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.config.Configurator;

/** The only part of the program that needs a logging library. */
class Logging {
  private static final Logger LOG = LogManager.getLogger(Logging.class);

  static String evaluations() {
    Probe probe = new Probe();
    LOG.debug("state " + probe);
    return probe.toString();
  }

  static String switchDebugOn() {
    Configurator.setRootLevel(Level.DEBUG);
    return "on";
  }

  static class Later {
    static String evaluations() {
      Probe probe = new Probe();
      LOG.debug("state " + probe);
      return probe.toString();
    }
  }

  /** Says whether it was asked before. */
  static class Probe {
    private boolean wasAsked;

    @Override
    public String toString() {
      String answer = wasAsked ? "evaluated" : "skipped";
      wasAsked = true;
      return answer;
    }
  }
}
