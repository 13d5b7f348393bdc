package io.lazylog.runtime.flow;

import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.FlowSink;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.logger.SinkProvider;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.PatientLock;

/** Chooses the logging library of a traced class: Log4j, else SLF4J, else the JDK's. */
final class SinkChooser {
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

  private static final PatientLock STARTING = new PatientLock(10);
  private static volatile boolean waitingFailed;

  private SinkChooser() {}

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
    for (LoggingLibrary known : Libraries.ALL) {
      SinkProvider candidate = known.sinks();
      if (candidate == null) {
        continue;
      }
      Class<?> library;
      try {
        library = Class.forName(candidate.libraryClass, false, traced.getClassLoader());
      } catch (ClassNotFoundException absent) {
        continue;
      }
      try {
        FlowSink sink =
            Bridges.create(candidate.bridgeClass, library, FlowSink.Factory.class)
                .create(loggerName, traced);
        Console.explain("flow events go to " + sink.logger().getClass().getName());
        return sink;
      } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
        Console.sayOnce("flow events are off: " + candidate.libraryClass + " gave no logger: " + e);
        return NONE;
      }
    }
    Console.sayOnce("flow events are off: found neither Log4j, SLF4J nor the java.logging module");
    return NONE;
  }
}
