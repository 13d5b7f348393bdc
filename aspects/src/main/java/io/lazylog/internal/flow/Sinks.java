package io.lazylog.internal.flow;

import io.lazylog.internal.Bridges;
import io.lazylog.internal.Console;
import io.lazylog.internal.PatientLock;
import io.lazylog.internal.Severity;

/** Chooses the logging library of a traced class: Log4j, else SLF4J, else the JDK's. */
final class Sinks {
  /** For a class whose events have nowhere to go. */
  static final FlowSink NONE =
      new FlowSink() {
        @Override
        public Object logger() {
          return this;
        }

        @Override
        public boolean isEnabled(EventKind kind, Severity level) {
          return false;
        }

        @Override
        public void log(FlowEvent event) {}
      };

  private static final String[][] LIBRARIES_AND_BRIDGES = {
    {"org.apache.logging.log4j.LogManager", "Log4jSink$Loggers"},
    {"org.slf4j.LoggerFactory", "Slf4jSink$Loggers"},
    {"java.util.logging.Logger", "JulSink$Loggers"},
  };

  private static final PatientLock STARTING = new PatientLock(10);
  private static volatile boolean waitingFailed;

  private Sinks() {}

  /**
   * One thread at a time, as a static logger field would have it: while one thread starts the
   * library, others are handed loggers that are not yet configured and would drop their events.
   */
  static FlowSink connect(String loggerName, Class<?> traced) {
    if (waitingFailed || !STARTING.acquire()) {
      waitingFailed = true;
      return choose(loggerName, traced);
    }
    try {
      return choose(loggerName, traced);
    } finally {
      STARTING.release();
    }
  }

  private static FlowSink choose(String loggerName, Class<?> traced) {
    for (String[] candidate : LIBRARIES_AND_BRIDGES) {
      Class<?> library;
      try {
        library = Class.forName(candidate[0], false, traced.getClassLoader());
      } catch (ClassNotFoundException absent) {
        continue;
      }
      try {
        FlowSink sink =
            Bridges.create(candidate[1], library, FlowSink.Factory.class)
                .create(loggerName, traced);
        Console.explain("flow events go to " + sink.logger().getClass().getName());
        return sink;
      } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
        Console.sayOnce("flow events are off: " + candidate[0] + " gave no logger: " + e);
        return NONE;
      }
    }
    Console.sayOnce("flow events are off: found neither Log4j, SLF4J nor the java.logging module");
    return NONE;
  }
}
