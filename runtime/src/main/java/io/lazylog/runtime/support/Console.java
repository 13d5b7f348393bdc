package io.lazylog.runtime.support;

import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The agent's voice: single lines on stderr that start with {@code [lazylog]}. */
public final class Console {
  // Kept from the start: a program may redirect System.err into the logging we are talking about.
  private static final PrintStream ERR = System.err;
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();
  private static volatile boolean verbose;

  private Console() {}

  public static void setVerbose(boolean on) {
    verbose = on;
  }

  public static boolean isVerbose() {
    return verbose;
  }

  public static void say(String message) {
    ERR.println("[lazylog] " + Text.oneLine(message));
  }

  /** Says it unless the same words were said before. */
  public static void sayOnce(String message) {
    if (SAID.add(message)) {
      say(message);
    }
  }

  /** Says it once, and only under {@code verbose=true}. */
  public static void explain(String message) {
    if (verbose) {
      sayOnce(message);
    }
  }
}
