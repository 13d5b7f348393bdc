package io.lazylog.agent.scan;

import java.util.Collections;

/** Shows how far a long scan has got, on a terminal only. */
final class Progress {
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final long INTERVAL_NANOS = 200_000_000L;

  private final String verb;
  private final int total;
  private final boolean onTerminal = isTerminal();
  private long nextNanos = System.nanoTime() + QUIET_NANOS;
  private int done;
  private int shownLength;

  Progress(String verb, int total) {
    this.verb = verb;
    this.total = total;
  }

  void step(int classes) {
    done += classes;
    if (onTerminal && System.nanoTime() - nextNanos >= 0) {
      nextNanos = System.nanoTime() + INTERVAL_NANOS;
      String line = "[lazylog] " + verb + " " + done + " of " + total + " classes";
      shownLength = line.length();
      System.err.print(line + "\r");
    }
  }

  void finish() {
    if (shownLength > 0) {
      System.err.print(String.join("", Collections.nCopies(shownLength, " ")) + "\r");
      shownLength = 0;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Null is how most of the supported JDKs say no.
  private static boolean isTerminal() {
    Object console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
