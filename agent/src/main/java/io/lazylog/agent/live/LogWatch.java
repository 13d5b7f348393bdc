package io.lazylog.agent.live;

import io.lazylog.agent.mailbox.CommandFailure;
import io.lazylog.runtime.flow.terminal.LiveTrace;
import io.lazylog.runtime.flow.terminal.ProgramLogs;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.support.Console;
import java.lang.instrument.Instrumentation;

/** Keeps {@code --logs} connected to the back ends, which may start at any time. */
final class LogWatch {
  private static final long SEARCH_NANOS = 2_000_000_000L;

  private final ProgramLogs logs;
  private final Instrumentation instrumentation;
  private long searchedNanos;

  LogWatch(LiveTrace trace, Severity finest, Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
    logs = new ProgramLogs(trace, finest);
  }

  void start() throws CommandFailure {
    if (!search()) {
      Console.say(
          "--logs shows nothing for now: it needs Log4j 2 or Logback, and the program has started neither");
    }
  }

  void renew() throws CommandFailure {
    if (System.nanoTime() - searchedNanos > SEARCH_NANOS) {
      search();
    }
  }

  void close() {
    logs.close();
  }

  private boolean search() throws CommandFailure {
    searchedNanos = System.nanoTime();
    try {
      return logs.cover(instrumentation.getAllLoadedClasses());
    } catch (ReflectiveOperationException | LinkageError otherVersion) {
      throw new CommandFailure(
          "--logs does not know this version of the logging library ("
              + otherVersion
              + "); leave it out");
    }
  }
}
