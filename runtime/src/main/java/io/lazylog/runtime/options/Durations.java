package io.lazylog.runtime.options;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time such as {@code 500ms}. */
public final class Durations {
  public static final String FORM = "give a number and us, ms, s, m or h, such as 30s";

  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(us|ms|s|m|h)");

  private Durations() {}

  /** -1 if it is none. */
  public static long nanos(String text) {
    Matcher time = DURATION.matcher(text);
    double[] units = {1e3, 1e6, 1e9, 60e9, 3600e9};
    return time.matches()
        ? (long)
            (Double.parseDouble(time.group(1))
                * units[Arrays.asList("us", "ms", "s", "m", "h").indexOf(time.group(2))])
        : -1;
  }
}
