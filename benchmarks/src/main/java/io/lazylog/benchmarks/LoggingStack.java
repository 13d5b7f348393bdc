package io.lazylog.benchmarks;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import java.util.List;

/** An API on a back end that writes to a file, as {@link Locations} measures it. */
record LoggingStack(String title, String logger, String on, String off, List<Path> libraries) {
  static final String PLACE = "%M:%L ";

  private static final String SLF4J =
      "org.slf4j.Logger LOG = org.slf4j.LoggerFactory.getLogger(\"shop\")";
  private static final String INFO = "LOG.info(\"order {} is paid\", order)";
  private static final String DEBUG = "LOG.debug(\"order {} is paid\", order)";

  static final LoggingStack LOG4J =
      new LoggingStack(
          "Log4j 2",
          "org.apache.logging.log4j.Logger LOG = org.apache.logging.log4j.LogManager.getLogger(\"shop\")",
          INFO,
          DEBUG,
          Libraries.resolve(Libraries.LOG4J));

  static final List<LoggingStack> ALL =
      List.of(
          LOG4J,
          new LoggingStack(
              "SLF4J on Log4j 2",
              SLF4J,
              INFO,
              DEBUG,
              Libraries.resolve(Libraries.LOG4J, Libraries.log4j("log4j-slf4j2-impl"))),
          new LoggingStack("Logback", SLF4J, INFO, DEBUG, Libraries.resolve(Libraries.LOGBACK)),
          new LoggingStack(
              "java.util.logging",
              "Logger LOG = jul()",
              "LOG.log(Level.INFO, \"order {0} is paid\", order)",
              "LOG.log(Level.FINE, \"order {0} is paid\", order)",
              List.of()));

  private static final String SOURCE =
      """
      import java.io.*;
      import java.util.logging.*;

      public class %1$s implements java.util.function.IntConsumer {
        static final %2$s;
        volatile String order = "4711";

        public void accept(int count) {
          for (int i = 0; i < count; i++) {
            pay(order);
          }
        }

        void pay(String order) {
          %3$s;
        }

        static Logger jul() {
          Logger logger = Logger.getLogger("shop." + System.getProperty("file"));
          logger.setUseParentHandlers(false);
          Formatter formatter = new Formatter() {
            public String format(LogRecord record) {
              return record.getInstant() + " " + record.getLevel() + " " + %4$s + formatMessage(record) + "\\n";
            }
          };
          try {
            String file = System.getProperty("file");
            Handler handler = %5$s ? new FileHandler(file, true) : new StreamHandler(new FileOutputStream(file, true), formatter);
            handler.setFormatter(formatter);
            logger.addHandler(handler);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return logger;
        }
      }
      """;
  private static final String LOG4J_XML =
      """
      <Configuration shutdownHook="disable">
        <Appenders>
          <File name="file" fileName="${sys:file}" immediateFlush="%s"><PatternLayout pattern="%s"/></File>
        </Appenders>
        <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
      </Configuration>
      """;
  private static final String LOGBACK_XML =
      """
      <configuration>
        <appender name="file" class="ch.qos.logback.core.FileAppender">
          <file>${file}</file>
          <immediateFlush>%s</immediateFlush>
          <encoder><pattern>%s</pattern></encoder>
        </appender>
        <root level="info"><appender-ref ref="file"/></root>
      </configuration>
      """;

  /**
   * The directory of a class that runs the statement. The layout has these fields too. By default,
   * each library's file is flushed after each event.
   */
  Path compile(String className, String statement, String fields, boolean flushes) {
    Path sources = Project.scratch("variant");
    String pattern = "%d %p [%t] %c " + fields + "%m%n";
    String source = fields.equals(PLACE) ? "record.getSourceMethodName() + \" \"" : "\"\"";
    Io.write(
        sources.resolve(className + ".java"),
        SOURCE.formatted(className, logger, statement, source, flushes));
    Io.write(sources.resolve("log4j2.xml"), LOG4J_XML.formatted(flushes, pattern));
    Io.write(sources.resolve("logback.xml"), LOGBACK_XML.formatted(flushes, pattern));
    return Program.compile(sources, libraries, "-g", "--release", "17").classes();
  }
}
