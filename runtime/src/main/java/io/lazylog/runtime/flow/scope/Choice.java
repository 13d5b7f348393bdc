package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.logger.Severity;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The loggers and levels that a scope holds. */
final class Choice {
  final List<String> loggers;
  final Severity finest;
  private final String[] names;

  /** Each name takes in those below it, and an empty one all. */
  Choice(List<String> given, Severity finest) {
    loggers = given.stream().map(Choice::nameOf).collect(Collectors.toList());
    this.finest = finest;
    names = loggers.toArray(new String[0]);
  }

  boolean includes(String logger, Severity level) {
    for (int i = 0; i < names.length && level.rank >= finest.rank; i++) {
      int end = names[i].length();
      if (logger.startsWith(names[i])
          && (end == 0 || end == logger.length() || ".$".indexOf(logger.charAt(end)) >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** People write a package as they would in a pattern. */
  private static String nameOf(String given) {
    return given.equalsIgnoreCase("root") ? "" : given.replaceFirst("\\.*\\*$", "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice
        && loggers.equals(((Choice) other).loggers)
        && finest == ((Choice) other).finest;
  }

  @Override
  public int hashCode() {
    return Objects.hash(loggers, finest);
  }
}
