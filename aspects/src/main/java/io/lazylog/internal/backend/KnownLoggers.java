package io.lazylog.internal.backend;

import io.lazylog.internal.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The logger classes whose behaviour is known, and where each keeps the logger behind it. */
final class KnownLoggers {
  enum Kind {
    /** Compares its level first, unless this version has one of the listed delegate fields. */
    LEVEL_FIRST,
    /** Forwards to another logger, with its own idea of levels or markers. */
    DELEGATING,
    /** Forwards each standard level to the same level of another logger. */
    TRANSPARENT,
    LOG4J_CORE,
    SLF4J_OVER_LOG4J,
    LOGBACK,
    /** Known to record events that its level check denies. */
    NEVER_SKIPPED
  }

  private static final Map<String, Entry> TABLE = new HashMap<>();

  static {
    String log4j = "org.apache.logging.log4j.";
    add(Kind.LOG4J_CORE, "", log4j, "core.Logger core.async.AsyncLogger");
    add(Kind.LEVEL_FIRST, "", log4j, "simple.SimpleLogger");
    add(Kind.NEVER_SKIPPED, "", log4j, "status.StatusLogger");
    add(Kind.TRANSPARENT, "logger", log4j, "spi.ExtendedLoggerWrapper");
    add(
        Kind.DELEGATING,
        "logger",
        log4j,
        "jul.ApiLogger jul.CoreLogger jul.WrappedLogger jpl.Log4jSystemLogger jcl.Log4jLog tojul.JULLogger");
    add(Kind.SLF4J_OVER_LOG4J, "", "org.apache.logging.slf4j.", "Log4jLogger");
    add(Kind.TRANSPARENT, "logger", "org.apache.logging.slf4j.", "SLF4JLogger");

    add(Kind.LOGBACK, "", "ch.qos.logback.classic.", "Logger");
    add(
        Kind.LEVEL_FIRST,
        "",
        "org.slf4j.",
        "simple.SimpleLogger impl.SimpleLogger helpers.NOPLogger");
    add(Kind.TRANSPARENT, "_delegate", "org.slf4j.", "helpers.SubstituteLogger");
    add(
        Kind.DELEGATING,
        "logger log slf4jLogger",
        "org.slf4j.",
        "reload4j.Reload4jLoggerAdapter impl.Reload4jLoggerAdapter impl.Log4jLoggerAdapter"
            + " jul.JDK14LoggerAdapter impl.JDK14LoggerAdapter impl.JCLLoggerAdapter"
            + " jdk.platform.logging.SLF4JPlatformLogger");

    add(Kind.LEVEL_FIRST, "", "java.util.logging.", "Logger LogManager$RootLogger");
    add(
        Kind.DELEGATING,
        "julLogger",
        "sun.util.logging.internal.",
        "LoggingProviderImpl$JULWrapper");
    add(Kind.LEVEL_FIRST, "", "jdk.internal.logger.", "SimpleConsoleLogger");
    add(Kind.DELEGATING, "wrapped", "jdk.internal.logger.", "LocalizedLoggerWrapper");
    add(
        Kind.NEVER_SKIPPED,
        "",
        "jdk.internal.logger.",
        "BootstrapLogger LazyLoggers$JdkLazyLogger");

    // Log4j 1, reload4j and the two bridges that imitate them share these names.
    add(
        Kind.LEVEL_FIRST,
        "logger slf4jLogger",
        "org.apache.log4j.",
        "Category Logger spi.RootLogger spi.NOPLogger");

    String commons = "org.apache.commons.logging.";
    add(Kind.LEVEL_FIRST, "", commons, "impl.SimpleLog impl.NoOpLog");
    add(
        Kind.DELEGATING,
        "logger",
        commons,
        "impl.Log4jApiLogFactory$Log4j2Log impl.Slf4jLogFactory$Slf4jLog"
            + " impl.Slf4jLogFactory$Slf4jLocationAwareLog impl.Jdk14Logger impl.Log4JLogger"
            + " impl.SLF4JLog impl.SLF4JLocationAwareLog LogAdapter$Log4jLog LogAdapter$Slf4jLog"
            + " LogAdapter$Slf4jLocationAwareLog LogAdapter$JavaUtilLog");
    add(
        Kind.NEVER_SKIPPED,
        "",
        "org.springframework.",
        "boot.logging.DeferredLog core.log.CompositeLog");

    add(
        Kind.DELEGATING,
        "logger log",
        "org.jboss.logging.",
        "Log4j2Logger Slf4jLogger Slf4jLocationAwareLogger JDKLogger Log4jLogger JBossLogManagerLogger DelegatingBasicLogger");

    for (String utils : Text.words("utils utils.internals")) {
      add(
          Kind.TRANSPARENT,
          "logger",
          "org.apache.kafka.common." + utils,
          ".LogContext$KafkaLogger .LogContext$LocationAwareKafkaLogger");
    }
  }

  private KnownLoggers() {}

  static @Nullable Entry find(String className) {
    return TABLE.get(className);
  }

  private static void add(Kind kind, String delegateFields, String prefix, String classNames) {
    Entry entry = new Entry(kind, Text.split(delegateFields, ' '));
    for (String name : Text.split(classNames, ' ')) {
      TABLE.put(prefix + name, entry);
    }
  }

  static final class Entry {
    final Kind kind;
    final List<String> delegateFields;

    Entry(Kind kind, List<String> delegateFields) {
      this.kind = kind;
      this.delegateFields = delegateFields;
    }
  }
}
