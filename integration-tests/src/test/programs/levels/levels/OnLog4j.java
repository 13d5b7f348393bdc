package levels;

import io.lazylog.Traced;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.Attribute;
import javax.management.ObjectName;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.filter.ThresholdFilter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every way of letting more through in Log4j. The argument is its configuration file. */
public final class OnLog4j {
  private static final String XML =
"""
<Configuration monitorInterval="1">
  <Appenders><Console name="out">
    <RegexFilter regex=".*changed=true.*" useRawMsg="false"/><PatternLayout pattern="%%level %%m%%n"/>
  </Console></Appenders>
  <Loggers><Root level="%s"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>""";

  private OnLog4j() {}

  /** Only the events of the call after the change get past the appender's filter. */
  public static final class Work implements HotLoop.Subject {
    private static final Logger LOG = LoggerFactory.getLogger("levels.work");

    @Override
    @Traced(logger = "levels.work")
    public void call(boolean changed) {
      LOG.debug("statement changed=" + changed);
    }
  }

  private interface Change {
    void make() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Path file = Files.writeString(Path.of(args[0]), XML.formatted("info"));
    LoggerContext context = LoggerContext.getContext(false);
    Filter acceptAll =
        ThresholdFilter.createFilter(Level.TRACE, Filter.Result.ACCEPT, Filter.Result.NEUTRAL);
    check("Configurator", () -> Configurator.setLevel("levels", Level.TRACE));
    check("root level", () -> Configurator.setRootLevel(Level.TRACE));
    check("Logger.setLevel", () -> context.getLogger("levels.work").setLevel(Level.TRACE));
    check(
        "updateLoggers",
        () -> {
          context.getConfiguration().getRootLogger().setLevel(Level.TRACE);
          context.updateLoggers();
        });
    check(
        "Log4j 1 API",
        () ->
            org.apache.log4j.Logger.getLogger("levels.work")
                .setLevel(org.apache.log4j.Level.TRACE));
    check("context filter", () -> context.addFilter(acceptAll));
    check("configuration filter", () -> context.getConfiguration().addFilter(acceptAll));
    check(
        "JMX",
        () -> {
          var server = ManagementFactory.getPlatformMBeanServer();
          ObjectName root =
              server
                  .queryNames(new ObjectName("org.apache.logging.log4j2:component=Loggers,*"), null)
                  .iterator()
                  .next();
          server.setAttribute(root, new Attribute("Level", "TRACE"));
        });
    check(
        "after many changes",
        () -> {
          for (int i = 0; i <= 20; i++) {
            Configurator.setRootLevel(i % 2 == 0 ? Level.TRACE : Level.INFO);
          }
        });
    check("no change", () -> Configurator.setLevel("other", Level.TRACE));
    check(
        "file reloaded",
        () -> {
          Files.writeString(file, XML.formatted("trace"));
          while (!LogManager.getLogger("levels.work").isTraceEnabled()) {
            Thread.sleep(20);
          }
          // The reloading thread may still be within its change.
          Thread.sleep(500);
        });
  }

  private static void check(String way, Change change) throws Exception {
    LoggerContext.getContext(false).reconfigure();
    HotLoop.around(
        way,
        Work.class,
        () -> {
          change.make();
          return null;
        });
  }
}
