package io.lazylog.runtime.logger;

import java.util.Arrays;

/** The level names of all the APIs on one scale. */
public final class Levels {
  private static final String[][] FROM_MOST_VERBOSE = {
    {"ALL", "FINEST"},
    {"TRACE", "FINER"},
    {"DEBUG", "FINE"},
    {"CONFIG"},
    {"INFO"},
    {"WARN", "WARNING"},
    {"ERROR", "SEVERE"},
    {"FATAL"}
  };

  private Levels() {}

  public static boolean isKnown(String level) {
    return order(level) >= 0;
  }

  /** Higher is more severe; -1 for an unknown name. */
  public static int order(String level) {

    for (int i = 0; i < FROM_MOST_VERBOSE.length; i++) {
      if (Arrays.asList(FROM_MOST_VERBOSE[i]).contains(level)) {
        return i;
      }
    }
    return -1;
  }
}
