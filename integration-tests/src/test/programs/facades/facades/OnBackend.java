package facades;

import static facades.Phases.COSTLY;

import ch.qos.logback.classic.Logger;
import com.google.common.flogger.FluentLogger;
import com.hazelcast.logging.ILogger;
import io.github.oshai.kotlinlogging.KLogger;
import io.github.oshai.kotlinlogging.KotlinLogging;
import io.netty.util.internal.logging.InternalLogLevel;
import io.netty.util.internal.logging.InternalLogger;
import io.netty.util.internal.logging.InternalLoggerFactory;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.apache.juli.logging.Log;
import org.apache.juli.logging.LogFactory;
import org.apache.logging.log4j.core.config.Configurator;
import org.slf4j.LoggerFactory;
import org.slf4j.ext.XLogger;
import org.slf4j.ext.XLoggerFactory;

/** Libraries' own facades, each on the back end that it finds. */
public final class OnBackend {
  private static final java.util.logging.Logger JUL = java.util.logging.Logger.getLogger("");

  private OnBackend() {}

  public static void main(String[] args) {
    JUL.removeHandler(JUL.getHandlers()[0]);
    JUL.addHandler(new Printing());
    Consumer<Boolean> level =
        on -> {
          JUL.setLevel(on ? Level.ALL : Level.INFO);
          if (args[0].equals("logback")) {
            OfLogback.set(on);
          } else if (args[0].equals("log4j")) {
            OfLog4j.set(on);
          }
        };
    InternalLogger netty = InternalLoggerFactory.getInstance("app");
    Phases.run("Netty", level, () -> netty.debug("m " + COSTLY));
    Phases.run("Netty, format", level, () -> netty.trace("m {} {}", 1, COSTLY.toString()));
    Phases.run("Netty, level", level, () -> netty.log(InternalLogLevel.DEBUG, "m " + COSTLY));
    Log juli = LogFactory.getLog("app");
    Phases.run("JULI", level, () -> juli.debug("m " + COSTLY));
    var vertx = io.vertx.core.internal.logging.LoggerFactory.getLogger("app");
    Phases.run("Vert.x", level, () -> vertx.debug("m " + COSTLY));
    ILogger hazelcast = com.hazelcast.logging.Logger.getLogger("app");
    Phases.run("Hazelcast", level, () -> hazelcast.finest("m " + COSTLY));
    Phases.run("Hazelcast, level", level, () -> hazelcast.log(Level.FINE, "m " + COSTLY));
    FluentLogger flogger = FluentLogger.forEnclosingClass();
    Phases.run("Flogger", level, () -> flogger.atFine().log("m %s", COSTLY.toString()));
    XLogger extended = XLoggerFactory.getXLogger("app");
    Phases.run("XLogger", level, () -> extended.debug("m " + COSTLY));
    KLogger kotlin = KotlinLogging.INSTANCE.logger("app");
    Phases.run("kotlin-logging", level, () -> kotlin.debug("m " + COSTLY));
    mu.KLogger olderKotlin = mu.KotlinLogging.INSTANCE.logger("app");
    Phases.run("kotlin-logging 3", level, () -> olderKotlin.debug("m " + COSTLY));
  }

  private static final class OfLogback {
    static void set(boolean on) {
      ((Logger) LoggerFactory.getLogger("app"))
          .setLevel(on ? ch.qos.logback.classic.Level.TRACE : ch.qos.logback.classic.Level.INFO);
    }
  }

  private static final class OfLog4j {
    static void set(boolean on) {
      Configurator.setLevel("app", on ? "TRACE" : "INFO");
    }
  }

  private static final class Printing extends Handler {
    @Override
    public void publish(LogRecord record) {
      System.out.println(record.getLevel() + " " + record.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
