package located;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogBuilder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.ExtendedLoggerWrapper;
import outside.Api;
import outside.Others;

public class OnLog4j extends Api {
  private static Logger absent;
  private final Logger log;

  public OnLog4j(String name) {
    log = LogManager.getLogger(name);
    log.info("in a constructor");
  }

  @Override
  public void all() {
    log.info("trivial");
    log.debug("off");
    Others.log(log);
    if (log.isInfoEnabled()) {
      log.info("guarded " + log.getName());
    }
    log.warn(
        "over {} lines {}", // The compiler gives each call its own line.
        Integer.parseInt("3"),
        log.isDebugEnabled() ? "loud" : "quiet");
    ((Runnable) () -> log.info("in a lambda")).run();
    give("by reference", log::info);
    log.info("value {}", evaluated());
    log.info("value {}", () -> evaluated());
    log.info("value {}", noisy(() -> Others.log(log)));
    log.info("value {}", noisy(() -> plain("nested")));
    plain(noisy(() -> plain("recursive")));
    log.info(MarkerManager.getMarker("DENIED"), "filtered");
    Others.log(log);
    try {
      log.info("value {}", () -> fail());
    } catch (IllegalStateException e) {
      Others.log(log);
    }
    try {
      absent.info("no logger");
    } catch (NullPointerException e) {
      log.error(String.valueOf(e.getMessage()));
    }
    log.printf(Level.WARN, "%d%%", 5L);
    log.traceExit(log.traceEntry("flow {}", 1), new StringBuilder(log.traceExit("result")));
    log.catching(log.throwing(new Quiet()));
    log.atInfo() // The place is that of the last link.
        .withMarker(MarkerManager.getMarker("M"))
        .log("fluent {}", evaluated());
    log.atDebug().log("off {}", log.getName().trim());
    log.atInfo().withLocation().log("asks for it");
    log.atInfo().withLocation(new StackTraceElement("a.B", "c", "B.java", 7)).log("names it");
    log.always().log("always");
    LogBuilder stored = log.atInfo();
    give("stored", stored::log);
    Facade.say((ExtendedLogger) log, "first caller");
    Facade.say((ExtendedLogger) log, "second caller");
    new ExtendedLoggerWrapper((ExtendedLogger) log, log.getName(), null).info("wrapped");
  }

  private String evaluated() {
    Others.log(log);
    log.info("while evaluating");
    return "evaluated";
  }

  @Override
  public void plain(Object value) {
    log.info("value {}", value);
  }

  @Override
  public void fluent(Object value) {
    log.atInfo().log("value {}", value);
  }

  private static class Facade {
    static void say(ExtendedLogger log, String text) {
      log.logIfEnabled(Facade.class.getName(), Level.INFO, null, text);
      log.info("the facade's own");
    }
  }

  private static class Quiet extends Exception {
    Quiet() {
      super("quiet", null, false, false);
    }
  }
}
