package levels;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.FilterReply;
import io.lazylog.Traced;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Every way of letting more through in Logback. The argument is a configuration file. */
public final class OnLogback {
  private static final LoggerContext CONTEXT = (LoggerContext) LoggerFactory.getILoggerFactory();
  private static final String XML =
"""
<configuration scan="true" scanPeriod="100 milliseconds">
  <appender name="out" class="levels.OnLogback$Printer"/>
  <root level="%s"><appender-ref ref="out"/></root>
</configuration>""";

  private static Path file;

  private OnLogback() {}

  /** Only the events of the call after the change get past the appender's filter. */
  public static final class Work implements HotLoop.Subject {
    private static final Logger LOG = LoggerFactory.getLogger("levels.work");

    @Override
    @Traced(logger = "levels.work")
    public void call(boolean changed) {
      LOG.debug("statement changed=" + changed);
    }
  }

  public static final class Printer extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      if (event.getMessage().contains("changed=true")) {
        System.out.println(event.getLevel() + " " + event.getMessage());
      }
    }
  }

  private static final class AcceptAll extends TurboFilter {
    @Override
    public FilterReply decide(
        Marker marker,
        ch.qos.logback.classic.Logger logger,
        Level level,
        String format,
        Object[] arguments,
        Throwable thrown) {
      return FilterReply.ACCEPT;
    }
  }

  private interface Change {
    void make() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    file = Path.of(args[0]);
    check("own level", () -> CONTEXT.getLogger("levels.work").setLevel(Level.TRACE));
    check("root level", () -> CONTEXT.getLogger("ROOT").setLevel(Level.TRACE));
    check("addTurboFilter", () -> CONTEXT.addTurboFilter(new AcceptAll()));
    check("the list's add", () -> CONTEXT.getTurboFilterList().add(0, new AcceptAll()));
    check("the list's addAll", () -> CONTEXT.getTurboFilterList().addAll(List.of(new AcceptAll())));
    check("reconfigured", () -> configure("trace"));
    check("no change", () -> CONTEXT.getLogger("other").setLevel(Level.TRACE));
    check(
        "file reloaded",
        () -> {
          // Some file systems keep whole seconds.
          Thread.sleep(1100);
          Files.writeString(file, XML.formatted("trace"));
          while (!CONTEXT.getLogger("levels.work").isTraceEnabled()) {
            Thread.sleep(20);
          }
          // The reloading thread may still be within its change.
          Thread.sleep(500);
        });
  }

  private static void configure(String level) throws Exception {
    CONTEXT.reset();
    JoranConfigurator configurator = new JoranConfigurator();
    configurator.setContext(CONTEXT);
    configurator.doConfigure(Files.writeString(file, XML.formatted(level)).toFile());
  }

  private static void check(String way, Change change) throws Exception {
    configure("info");
    HotLoop.around(
        way,
        Work.class,
        () -> {
          change.make();
          return null;
        });
  }
}
