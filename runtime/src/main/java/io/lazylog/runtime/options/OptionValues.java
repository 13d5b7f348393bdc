package io.lazylog.runtime.options;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of each option: from the agent's argument, else a property, else the environment. */
public final class OptionValues {
  /** Every option there is. */
  public static final List<String> KEYS =
      Collections.unmodifiableList(
          Arrays.asList(
              "defer",
              "tracing",
              "trace",
              "untraced",
              "include",
              "exclude",
              "config",
              "eager",
              "guard",
              "safe",
              "level",
              "exceptionLevel",
              "catchLevel",
              "aspects",
              "verbose",
              "indent",
              "timeline",
              "timelineMaxMb",
              "maxEventsPerSecond",
              "secrets",
              "maxValueLength",
              "maxElements",
              "maxDepth",
              "report"));

  private final Map<String, String> values = new HashMap<>();

  /** Takes the {@code key=value} pairs that were given directly, and the two other sources. */
  public OptionValues(List<String> pairs, Properties properties, Map<String, String> environment)
      throws BadOption {
    for (String name : environment.keySet()) {
      if (name.startsWith("LAZYLOG_")) {
        putShared("LAZYLOG_", name, requireNonNull(environment.get(name)));
      }
    }
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith("lazylog.")) {
        putShared("lazylog.", name, properties.getProperty(name));
      }
    }
    Set<String> given = new HashSet<>();
    for (String pair : pairs) {
      if (!pair.trim().isEmpty()) {
        putPair(pair.trim(), given);
      }
    }
  }

  /** The option's text, or the default if it is absent or empty. */
  public String get(String key, String byDefault) {
    String value = values.get(key);
    return value == null || value.isEmpty() ? byDefault : value;
  }

  @Override
  public String toString() {
    StringBuilder pairs = new StringBuilder();
    for (String key : KEYS) {
      if (values.containsKey(key)) {
        pairs
            .append(pairs.length() == 0 ? "" : ",")
            .append(key)
            .append('=')
            .append(values.get(key));
      }
    }
    return pairs.toString();
  }

  private void putPair(String pair, Set<String> given) throws BadOption {
    int equals = pair.indexOf('=');
    String name = equals < 0 ? pair : pair.substring(0, equals).trim();
    String key = keyFor(name);
    if (equals < 0 && (key != null || name.indexOf('.') >= 0)) {
      throw new BadOption(
          key != null
              ? "option '" + name + "' needs a value: write " + key + "=VALUE"
              : "'" + name + "' is not key=value; commas separate options, ':' a list's items");
    }
    if (key == null) {
      throw unknown(name, Spelling.nearest(name, KEYS));
    }
    String value = pair.substring(equals + 1).trim();
    if (!given.add(key) && !value.equals(values.get(key))) {
      throw new BadOption("option '" + key + "' is given twice; join a list's items with ':'");
    }
    values.put(key, value);
  }

  /** Others use these prefixes too ({@code LAZYLOG_HOME}), so only a near miss is an error. */
  private void putShared(String prefix, String name, String value) throws BadOption {

    String word = name.substring(prefix.length());
    String key = keyFor(word);
    if (key != null) {
      values.put(key, value.trim());
      return;
    }
    String nearest = Spelling.nearest(word, KEYS);
    if (Spelling.isNear(word, nearest)) {
      throw unknown(
          name, prefix + (prefix.endsWith("_") ? nearest.toUpperCase(Locale.ROOT) : nearest));
    }
  }

  /** The option that a {@code key=value} sets; null if there is no such option. */
  public static @Nullable String keyOfPair(String pair) {
    return keyFor(Text.split(pair + "=", '=').get(0).trim());
  }

  /** Null for a name that is no option's. */
  private static @Nullable String keyFor(String name) {
    String joined = name.replace("_", "").replace("-", "");
    for (String key : KEYS) {
      if (key.equalsIgnoreCase(joined)) {
        return key;
      }
    }
    return null;
  }

  private static BadOption unknown(String name, String nearest) {
    return new BadOption("unknown option '" + name + "'; did you mean '" + nearest + "'?");
  }
}
