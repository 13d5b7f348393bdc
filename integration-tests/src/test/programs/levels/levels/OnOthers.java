package levels;

import io.lazylog.Traced;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.PlatformLoggingMXBean;
import java.nio.charset.StandardCharsets;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.log4j.Hierarchy;

/**
 * The ways of letting more through in the JDK's logging, JBoss's and Log4j 1, each behind SLF4J.
 */
public final class OnOthers {
  private OnOthers() {}

  /** Only the events of the call after the change are printed. */
  public static final class Work implements HotLoop.Subject {
    private static final org.slf4j.Logger LOG = org.slf4j.LoggerFactory.getLogger("levels.work");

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
    // Loaded first, as a program's traced classes mostly are.
    Class.forName(Work.class.getName(), false, OnOthers.class.getClassLoader());
    if (args[0].equals("log4j1")) {
      OnLog4j1.run();
    } else {
      onJul(args[0].equals("jdk"));
    }
  }

  private static void onJul(boolean isTheJdks) throws Exception {
    Logger root = Logger.getLogger("");
    Logger own = Logger.getLogger("levels.work");
    for (Handler handler : root.getHandlers()) {
      root.removeHandler(handler);
    }
    own.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            print(record.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
    Change reset =
        () -> {
          own.setLevel(null);
          root.setLevel(Level.INFO);
        };
    check("own level", reset, () -> own.setLevel(Level.ALL));
    check("root level", reset, () -> root.setLevel(Level.ALL));
    check("no change", reset, () -> Logger.getLogger("other").setLevel(Level.ALL));
    if (isTheJdks) {
      check(
          "JMX",
          reset,
          () ->
              ManagementFactory.getPlatformMXBean(PlatformLoggingMXBean.class)
                  .setLoggerLevel("levels.work", "ALL"));
      check(
          "file",
          reset,
          () ->
              LogManager.getLogManager()
                  .updateConfiguration(
                      new ByteArrayInputStream(
                          "levels.work.level=ALL".getBytes(StandardCharsets.UTF_8)),
                      null));
    }
  }

  private static void print(String message) {
    if (message.contains("changed=true")) {
      System.out.println((message.startsWith("Enter") ? "TRACE " : "DEBUG ") + message);
    }
  }

  private static void check(String way, Change reset, Change change) throws Exception {
    reset.make();
    HotLoop.around(
        way,
        Work.class,
        () -> {
          change.make();
          return null;
        });
  }

  private static final class OnLog4j1 {
    static void run() throws Exception {
      org.apache.log4j.Level all = org.apache.log4j.Level.ALL;
      org.apache.log4j.Logger root = org.apache.log4j.Logger.getRootLogger();
      Hierarchy hierarchy = (Hierarchy) root.getLoggerRepository();
      org.apache.log4j.Appender printer =
          new org.apache.log4j.varia.NullAppender() {
            @Override
            public void doAppend(org.apache.log4j.spi.LoggingEvent event) {
              print(event.getRenderedMessage());
            }
          };
      Change reset =
          () -> {
            hierarchy.resetConfiguration();
            root.setLevel(org.apache.log4j.Level.INFO);
            root.addAppender(printer);
          };
      check("own level", reset, () -> hierarchy.getLogger("levels.work").setLevel(all));
      check("root level", reset, () -> root.setLevel(all));
      check("a new parent", reset, () -> hierarchy.getLogger("levels").setLevel(all));
      check("no change", reset, () -> hierarchy.getLogger("other").setLevel(all));
      check(
          "threshold",
          () -> {
            reset.make();
            root.setLevel(all);
            hierarchy.setThreshold("INFO");
          },
          () -> hierarchy.setThreshold(all));
    }
  }
}
