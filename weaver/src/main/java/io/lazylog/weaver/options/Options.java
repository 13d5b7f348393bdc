package io.lazylog.weaver.options;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.render.ValueRenderer;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.pattern.MethodPattern;
import io.lazylog.weaver.pattern.TracePattern;
import io.lazylog.weaver.pattern.TypePattern;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The checked options. docs/options.md says what each means. */
public final class Options {
  private static final String DEFAULT_SECRETS =
      "password:passwd:pwd:passphrase:secret:token:jwt:apiKey:privateKey:credential:authorization";

  public final DeferMode defer;
  public final boolean tracing;
  public final List<TracePattern> trace;
  public final List<TracePattern> untraced;
  public final List<TypePattern> include;
  public final List<TypePattern> exclude;
  public final List<TypePattern> safe;
  public final List<MethodPattern> eager = new ArrayList<>();
  public final List<DeclaredGuard> guards = new ArrayList<>();
  public final @Nullable File config;
  public final Severity level;
  public final Severity exceptionLevel;

  /** Null unless it was given. */
  public final @Nullable Severity catchLevel;

  public final boolean weavesForeignAspects;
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

  public Options(OptionValues values) throws BadOption {
    defer = DeferMode.valueOf(choice(values, "defer", "auto", "strict", "all", "off"));
    tracing = choice(values, "tracing", "on", "off").equals("ON");
    trace = tracePatterns(values, "trace");
    untraced = tracePatterns(values, "untraced");
    for (TracePattern pattern : untraced) {
      // Nothing would ever say that it matched nothing, and it may be there to hide a secret.
      if (pattern.withHash() != null) {
        throw badValue("untraced", pattern.toString(), "did you mean " + pattern.withHash() + "?");
      }
    }
    include = typePatterns(values, "include");
    exclude = typePatterns(values, "exclude");
    safe = typePatterns(values, "safe");
    readMethodPatterns(values);
    config = file(values, "config");
    if (config != null && !(config.isFile() && config.canRead())) {
      throw new BadOption(
          "config: file not found or not readable: "
              + config.getAbsolutePath()
              + "; give the path of an aop.xml, or drop the option");
    }
    level = level(values, "level", "trace");
    exceptionLevel = level(values, "exceptionLevel", "error");
    catchLevel =
        values.get("catchLevel", "").isEmpty() ? null : level(values, "catchLevel", "error");
    weavesForeignAspects = choice(values, "aspects", "own", "all").equals("ALL");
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

  public ValueRenderer renderer() {
    return new ValueRenderer(maxValueLength, maxElements, maxDepth, secrets);
  }

  /** Reads {@code key=value} pairs, falling back on this JVM's properties and environment. */
  public static Options of(List<String> pairs) throws BadOption {
    return new Options(new OptionValues(pairs, System.getProperties(), System.getenv()));
  }

  private void readMethodPatterns(OptionValues values) throws BadOption {
    for (String item : list(values.get("eager", ""))) {
      try {
        eager.add(new MethodPattern(item));
      } catch (IllegalArgumentException e) {
        throw badValue("eager", item, e.getMessage());
      }
    }
    for (String item : list(values.get("guard", ""))) {
      try {
        guards.add(new DeclaredGuard(item));
      } catch (IllegalArgumentException e) {
        throw badValue("guard", item, e.getMessage());
      }
    }
  }

  private static Severity level(OptionValues values, String key, String byDefault)
      throws BadOption {
    return Severity.valueOf(
        oneOf(
            key,
            values.get(key, byDefault),
            "trace",
            "debug",
            "info",
            "warn",
            "error",
            "fatal",
            "off"));
  }

  /** The first word is the default. */
  private static String choice(OptionValues values, String key, String... words) throws BadOption {
    return oneOf(key, values.get(key, words[0]), words);
  }

  /** Returns the value in upper case. */
  private static String oneOf(String key, String value, String... words) throws BadOption {
    List<String> choices = Arrays.asList(words);
    if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
      throw badValue(
          key,
          value,
          "did you mean '" + Spelling.nearest(value, choices) + "'? The choices are " + choices);
    }
    return value.toUpperCase(Locale.ROOT);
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

  private static List<TypePattern> typePatterns(OptionValues values, String key) throws BadOption {
    List<TypePattern> patterns = new ArrayList<>();
    for (String item : list(values.get(key, ""))) {
      try {
        patterns.add(TypePattern.parse(item));
      } catch (IllegalArgumentException e) {
        throw badValue(key, item, e.getMessage());
      }
    }
    return patterns;
  }

  private static List<TracePattern> tracePatterns(OptionValues values, String key)
      throws BadOption {
    List<TracePattern> patterns = new ArrayList<>();
    for (String item : list(values.get(key, ""))) {
      try {
        patterns.add(new TracePattern(item));
      } catch (IllegalArgumentException e) {
        throw badValue(key, item, e.getMessage());
      }
    }
    return patterns;
  }

  private static @Nullable File file(OptionValues values, String key) {
    String path = values.get(key, "");
    return path.isEmpty() ? null : new File(path);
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

  private static List<String> list(String value) {
    List<String> items = new ArrayList<>();
    for (String item : Text.split(value, ':')) {
      if (!item.trim().isEmpty()) {
        items.add(item.trim());
      }
    }
    return items;
  }

  private static BadOption badValue(String key, String value, @Nullable String fix) {
    return new BadOption(
        "bad value '" + Text.excerpt(value) + "' for option '" + key + "': " + fix);
  }
}
