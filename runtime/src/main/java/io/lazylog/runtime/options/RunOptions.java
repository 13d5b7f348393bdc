package io.lazylog.runtime.options;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.render.ValueRenderer;
import io.lazylog.runtime.support.Text;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options that matter while the program runs. docs/options.md says what each means. */
public class RunOptions {
  /** The others are settled when a class is rewritten. */
  public static final List<String> KEYS =
      Collections.unmodifiableList(
          Arrays.asList(
              "safe",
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

  private static final String DEFAULT_SECRETS =
      "password:passwd:pwd:passphrase:secret:token:jwt:apiKey:privateKey:credential:authorization:cookie:jsessionid";

  private static volatile @Nullable RunOptions ofAgent;

  public final boolean defers;
  public final boolean tracing;
  public final boolean verbose;
  public final boolean indent;
  public final @Nullable File timeline;
  public final int timelineMaxMb;
  public final int maxEventsPerSecond;
  public final List<String> secrets;
  public final int maxValueLength;
  public final int maxElements;
  public final int maxDepth;
  public final @Nullable File report;

  public RunOptions(OptionValues values) throws BadOption {
    defers = !choice(values, "defer", "auto", "strict", "all", "off").equals("OFF");
    tracing = choice(values, "tracing", "on", "off").equals("ON");
    verbose = choice(values, "verbose", "false", "true").equals("TRUE");
    indent = choice(values, "indent", "false", "true").equals("TRUE");
    timeline = outputFile(values, "timeline");
    timelineMaxMb = number(values, "timelineMaxMb", "64", 1);
    maxEventsPerSecond = number(values, "maxEventsPerSecond", "0", 0);
    secrets = list(values.get("secrets", DEFAULT_SECRETS));
    if (secrets.size() == 1 && secrets.get(0).equalsIgnoreCase("none")) {
      secrets.clear();
    }
    maxValueLength = number(values, "maxValueLength", "200", 1);
    maxElements = number(values, "maxElements", "10", 0);
    maxDepth = number(values, "maxDepth", "3", 0);
    report = outputFile(values, "report");
  }

  /** Null unless an agent is at work in this JVM. */
  public static @Nullable RunOptions ofAgent() {
    return ofAgent;
  }

  public static void setOfAgent(@Nullable RunOptions options) {
    ofAgent = options;
  }

  public ValueRenderer renderer() {
    return new ValueRenderer(maxValueLength, maxElements, maxDepth, secrets);
  }

  /** The first word is the default. */
  protected static String choice(OptionValues values, String key, String... words)
      throws BadOption {
    return oneOf(key, values.get(key, words[0]), words);
  }

  /** Returns the value in upper case. */
  protected static String oneOf(String key, String value, String... words) throws BadOption {
    List<String> choices = Arrays.asList(words);
    if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
      String nearest = Spelling.nearest(value, choices);
      boolean isAlike =
          2 * Spelling.distance(value, nearest) <= Math.max(value.length(), nearest.length());
      throw badValue(
          key,
          value,
          (isAlike ? "did you mean '" + nearest + "'? The" : "the") + " choices are " + choices);
    }
    return value.toUpperCase(Locale.ROOT);
  }

  public static List<String> list(String value) {
    List<String> items = new ArrayList<>();
    for (String item : Text.split(value, ':')) {
      if (!item.trim().isEmpty()) {
        items.add(item.trim());
      }
    }
    return items;
  }

  public static BadOption badValue(String key, String value, @Nullable String fix) {
    return new BadOption(
        "bad value '" + Text.excerpt(value) + "' for option '" + key + "': " + fix);
  }

  private static int number(OptionValues values, String key, String byDefault, int least)
      throws BadOption {
    String value = values.get(key, byDefault);
    int number;
    try {
      number = Integer.parseInt(value);
    } catch (NumberFormatException e) {
      number = -1;
    }
    if (number < least) {
      throw badValue(key, value, "give a whole number from " + least + " up");
    }
    return number;
  }

  private static @Nullable File outputFile(OptionValues values, String key) throws BadOption {
    String path = values.get(key, "");
    if (path.isEmpty()) {
      return null;
    }
    File file = new File(path.contains("%p") ? path.replace("%p", processId()) : path);
    File directory = requireNonNull(file.getAbsoluteFile().getParentFile());
    if (file.isDirectory()
        || !(directory.isDirectory() || directory.mkdirs())
        || !(file.exists() ? file : directory).canWrite()) {
      throw badValue(key, path, "cannot write there; name a file in a writable directory");
    }
    return file;
  }

  private static String processId() {
    try {
      Class<?> handle = Class.forName("java.lang.ProcessHandle");
      return String.valueOf(
          handle.getMethod("pid").invoke(handle.getMethod("current").invoke(null)));
    } catch (ReflectiveOperationException java8) {
      return Text.split(ManagementFactory.getRuntimeMXBean().getName(), '@').get(0);
    }
  }
}
