package facades;

import static facades.Phases.COSTLY;

import java.lang.reflect.Field;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.apache.maven.monitor.logging.DefaultLog;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.logging.console.ConsoleLogger;
import org.eclipse.jetty.logging.JettyLevel;
import org.eclipse.jetty.logging.JettyLogger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** SLF4J providers that no library declares, directly and behind a bridge. */
public final class Providers {
  private static final Logger LOG = LoggerFactory.getLogger("app");

  private Providers() {}

  public static void main(String[] args) {
    System.setErr(System.out);
    Consumer<Boolean> level = on -> set(args[0], on);
    Phases.run("SLF4J", level, () -> LOG.debug("m " + COSTLY));
    Phases.run("SLF4J, format", level, () -> LOG.debug("m {}", COSTLY.toString()));
    var commons = LogFactory.getLog("app");
    Phases.run("commons-logging", level, () -> commons.debug("m " + COSTLY));
    if (args[0].equals("maven")) {
      OfPlugins.run();
    }
  }

  private static void set(String provider, boolean on) {
    try {
      if (provider.equals("jetty")) {
        ((JettyLogger) LOG).setLevel(on ? JettyLevel.DEBUG : JettyLevel.INFO);
      } else if (provider.equals("pax")) {
        Class.forName("org.ops4j.pax.logging.spi.support.DefaultServiceLog")
            .getMethod("setLogLevel", String.class)
            .invoke(null, on ? "DEBUG" : "INFO");
      } else {
        Field level = LOG.getClass().getSuperclass().getDeclaredField("currentLogLevel");
        level.setAccessible(true);
        level.set(LOG, on ? 10 : 20);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class OfPlugins {
    static void run() {
      ConsoleLogger console = new ConsoleLogger(1, "app");
      Log log = new DefaultLog(console);
      Phases.run(
          "plugin Log", on -> console.setThreshold(on ? 0 : 1), () -> log.debug("m " + COSTLY));
    }
  }
}
