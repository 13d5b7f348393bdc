package io.lazylog.weaver.options;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.OptionValues;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.weaver.pattern.MethodPattern;
import io.lazylog.weaver.pattern.TracePattern;
import io.lazylog.weaver.pattern.TypePattern;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checked options, with those that decide how a class is rewritten. */
public final class Options extends RunOptions {

  private static final List<String> TAKEN_OVER_BY_A_COMMAND =
      Arrays.asList(
          "untraced", "exclude", "config", "secrets", "maxValueLength", "maxElements", "maxDepth");

  public final DeferMode defer;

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

  /** As they were given to the agent, apart from properties and the environment. */
  public final List<String> given;

  /** All that were given, from any source, as {@code key=value,...}. */
  public final String inEffect;

  /** Of the {@code trace} command that these options are for; -1 for the agent's own. */
  public final int seat;

  /** Whether the classes are stored, to run with no agent. */
  public final boolean isAheadOfTime;

  private Options(List<String> given, int seat, boolean isAheadOfTime) throws BadOption {
    this(
        new OptionValues(given, System.getProperties(), System.getenv()),
        given,
        seat,
        isAheadOfTime);
  }

  private Options(OptionValues values, List<String> given, int seat, boolean isAheadOfTime)
      throws BadOption {
    super(values);
    this.given = given;
    this.seat = seat;
    this.isAheadOfTime = isAheadOfTime;
    inEffect = values.toString();
    defer = DeferMode.valueOf(choice(values, "defer", "auto", "strict", "all", "off"));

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
  }

  /** Reads {@code key=value} pairs, falling back on this JVM's properties and environment. */
  public static Options of(List<String> pairs) throws BadOption {
    return new Options(pairs, -1, false);
  }

  /** For the {@code weave} command. */
  public static Options aheadOfTime(List<String> pairs) throws BadOption {
    return new Options(pairs, -1, true);
  }

  /**
   * For the {@code trace} command. Of the agent's own options, it takes over those that hide
   * something.
   */
  public static Options ofCommand(List<String> ofAgent, List<String> patterns, int seat)
      throws BadOption {
    List<String> pairs =
        new ArrayList<>(
            Arrays.asList(
                "trace=" + String.join(":", patterns),
                "tracing=on",
                "defer=off",
                "include=",
                "aspects=own",
                "catchLevel=error",
                "timeline=",
                "report="));
    for (String pair : ofAgent) {
      if (TAKEN_OVER_BY_A_COMMAND.contains(OptionValues.keyOfPair(pair))) {
        pairs.add(pair);
      }
    }
    return new Options(pairs, seat, false);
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
}
