package located;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LocationAwareLogger;
import org.slf4j.spi.LoggingEventBuilder;
import outside.Api;
import outside.Others;

public class OnSlf4j extends Api {
  private final Logger log;

  public OnSlf4j(String name) {
    log = LoggerFactory.getLogger(name);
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
    log.info("value {}", noisy(() -> Others.log(log)));
    plain(noisy(() -> plain("recursive")));
    Object direct = new Direct();
    direct.toString();
    log.info("value {}", direct);
    log.atInfo().addKeyValue("key", direct).log("with a key");
    log.atInfo().log(direct::toString);
    log.info(MarkerFactory.getMarker("DENIED"), "filtered");
    Others.log(log);
    try {
      log.atInfo().log(() -> fail());
    } catch (IllegalStateException e) {
      Others.log(log);
    }
    log.atInfo() // The place is that of the last link.
        .addKeyValue("key", 1)
        .addArgument(() -> evaluated())
        .log("fluent {}");
    log.atDebug().log("off {}", log.getName().trim());
    Facade.say(log, "first caller");
    Facade.say(log, "second caller");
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
    log.atInfo().addArgument(value).log("value {}");
  }

  /** Logs with no frame between itself and the library that renders it. */
  private class Direct {
    @Override
    public String toString() {
      if (Thread.currentThread().getName().equals("main")) {
        log.info("in toString");
      }
      return "direct";
    }
  }

  private static class Facade {
    static void say(Logger log, String text) {
      String name = Facade.class.getName();
      ((LocationAwareLogger) log).log(null, name, LocationAwareLogger.INFO_INT, text, null, null);
      LoggingEventBuilder builder = log.atInfo();
      ((CallerBoundaryAware) builder).setCallerBoundary(name);
      builder.log(text);
    }
  }
}
