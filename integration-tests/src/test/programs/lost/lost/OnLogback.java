package lost;

import static lost.Scenarios.begin;
import static lost.Scenarios.nearMiss;
import static lost.Scenarios.text;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.MarkerFilter;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogBuilder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.slf4j.SLF4JLogger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Calls that matter although their level check says no, on Logback at INFO. */
public final class OnLogback {
  private static final LoggerContext CONTEXT = (LoggerContext) LoggerFactory.getILoggerFactory();
  private static final Logger LOG = LogManager.getLogger("app");

  private OnLogback() {}

  public static void main(String[] args) throws InterruptedException {
    customLevel();
    unknownLevel();
    overriddenHook();
    markerWithParent();
    builderOnAnotherThread();
  }

  private static void customLevel() {
    begin("custom level");
    CONTEXT.getLogger("traced").setLevel(ch.qos.logback.classic.Level.TRACE);
    org.apache.log4j.Logger.getLogger("traced").log(new ExtraTrace(), text("extra"));
    org.apache.log4j.Logger.getLogger("app").log(org.apache.log4j.Level.TRACE, nearMiss());
  }

  private static void unknownLevel() {
    begin("unknown level");
    org.apache.log4j.Logger log = org.apache.log4j.Logger.getLogger("app");
    try {
      log.log(org.apache.log4j.Level.OFF, text("always"));
    } catch (IllegalStateException refused) {
      log.error("refused");
    }
    log.log(org.apache.log4j.Level.DEBUG, nearMiss());
  }

  private static void overriddenHook() {
    begin("builder on an overridden logMessage");
    Logger loud = new Loud();
    loud.atDebug().log(text("raised"));
    loud.debug(nearMiss());
    LOG.atDebug().log(nearMiss());
  }

  private static void markerWithParent() {
    begin("marker copied to SLF4J");
    Marker refund = MarkerManager.getMarker("REFUND").setParents(MarkerManager.getMarker("MONEY"));
    // Even a disabled call gives SLF4J's marker of that name its references.
    LOG.debug(refund, text("disabled"));
    LoggerFactory.getLogger("app").info(MarkerFactory.getMarker("REFUND"), "later");
    LOG.debug(MarkerManager.getMarker("ORPHAN"), nearMiss());
  }

  private static void builderOnAnotherThread() throws InterruptedException {
    begin("builder on another thread");
    MarkerFilter audit = new MarkerFilter();
    audit.setMarker("AUDIT");
    audit.setOnMatch("ACCEPT");
    audit.start();
    CONTEXT.addTurboFilter(audit);
    LogBuilder builder = LOG.atDebug();
    // Log4j ignores the stranger's call, and leaves the builder to its owner.
    Thread stranger = new Thread(() -> builder.log(text("stranger")));
    stranger.start();
    stranger.join();
    builder.withMarker(MarkerManager.getMarker("AUDIT")).log(text("owner"));
    LOG.atDebug().log(nearMiss());
    CONTEXT.resetTurboFilterList();
  }

  /** The one level that log4j-over-slf4j writes but never reports as enabled. */
  private static final class ExtraTrace extends org.apache.log4j.Level {
    private static final long serialVersionUID = 1;

    ExtraTrace() {
      super(X_TRACE_INT, "EXTRA", 7);
    }
  }

  /** This bridge's builder reaches {@code logMessage} without a level check. */
  private static final class Loud extends SLF4JLogger {
    private static final long serialVersionUID = 1;

    Loud() {
      super("loud", LoggerFactory.getLogger("loud"));
    }

    @Override
    public void logMessage(
        String fqcn, Level level, Marker marker, Message message, Throwable thrown) {
      super.logMessage(fqcn, Level.WARN, marker, message, thrown);
    }
  }
}
