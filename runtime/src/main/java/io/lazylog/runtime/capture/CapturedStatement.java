package io.lazylog.runtime.capture;

import io.lazylog.runtime.logger.Severity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of the program's. Its arguments are the program's own objects, not yet rendered.
 */
public final class CapturedStatement {
  public static final String PLACEHOLDER = "{}";

  public final String logger;
  public final Severity level;

  /** With a placeholder for each argument. */
  public final String format;

  public final List<@Nullable Object> arguments;
  public final @Nullable Throwable thrown;

  /** An exception after the last placeholder's argument counts as the one that was thrown. */
  public CapturedStatement(
      String logger,
      Severity level,
      @Nullable String format,
      @Nullable Object @Nullable [] given,
      @Nullable Throwable thrown) {
    this.logger = logger;
    this.level = level;
    this.format = String.valueOf(format);
    // A library may use its array again.
    arguments = given == null ? Collections.emptyList() : new ArrayList<>(Arrays.asList(given));
    Object last =
        arguments.size() > placeholdersIn(this.format) ? arguments.get(arguments.size() - 1) : null;
    this.thrown = thrown == null && last instanceof Throwable ? (Throwable) last : thrown;
  }

  /** Whether the format has a place for each argument, but perhaps an exception, and no more. */
  public static boolean fit(String format, @Nullable Object @Nullable [] arguments) {
    int count = arguments == null ? 0 : arguments.length;
    int places = placeholdersIn(format);
    return count == places
        || (arguments != null && count == places + 1 && arguments[places] instanceof Throwable);
  }

  /** The next placeholder that is not escaped, or -1. */
  public static int nextPlaceholder(String format, int from) {
    for (int at = from; at < format.length() - 1; at++) {
      if (format.charAt(at) == '{'
          && format.charAt(at + 1) == '}'
          && (at == 0 || format.charAt(at - 1) != '\\' || format.startsWith("\\\\", at - 2))) {
        return at;
      }
    }
    return -1;
  }

  public static int placeholdersIn(String format) {
    int count = 0;
    for (int at = nextPlaceholder(format, 0); at >= 0; at = nextPlaceholder(format, at + 1)) {
      count++;
    }
    return count;
  }
}
