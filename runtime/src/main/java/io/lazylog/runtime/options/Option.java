package io.lazylog.runtime.options;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.support.Text;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every option: its key, kind of value, default, places and help. To add one, declare it here and
 * describe it in the manual; {@link RunOptions#get} then returns its checked value. Kinds and
 * places are plain constants, since each enum would be one more class to load at start-up.
 */
public final class Option<T> {
  // The places where an option applies, besides the agent.
  public static final int WEAVE = 1; // It is settled when a class is rewritten.
  public static final int FLAG = 2; // The commands scan and weave take it as --key too.
  public static final int WOVEN = 4; // A woven program reads it as it runs.
  public static final int LIVE = 8; // It hides something, so the trace command obeys it.

  // The kinds of value, as the help shows them, and their types. A kind such as "own|all" is a
  // String among those words, or a Boolean if they are on and off, or true and false.
  public static final String TYPES = "TYPES"; // List<String>, as are the next five.
  public static final String PATTERNS = "PATTERNS";
  public static final String METHODS = "METHODS";
  public static final String GUARDS = "METHOD/TEST";
  static final String WORDS = "WORDS";
  static final String LOGGERS = "LOGGERS";
  static final String TIME = "TIME"; // Long, in nanoseconds.
  static final String SEVERITY = "LEVEL"; // Severity.
  static final String FROM_0 = "0..N"; // Integer, as is the next.
  static final String FROM_1 = "1..N";
  static final String AOP_XML = "FILE"; // File, as is the next.
  static final String OUTPUT = "OUTPUT";

  private static final List<Option<?>> DECLARED = new ArrayList<>();
  public static final List<Option<?>> ALL = Collections.unmodifiableList(DECLARED);

  public static final Option<String> DEFER =
      of("defer", "auto|strict|all|off", "auto", WEAVE | FLAG | WOVEN, "How much to skip.");
  public static final Option<Boolean> TRACING =
      of("tracing", "on|off", "on", WEAVE | WOVEN, "Whether to add any tracing.");
  public static final Option<List<String>> TRACE =
      of("trace", PATTERNS, "", WEAVE | FLAG, "Types to trace, each perhaps with #method.");
  public static final Option<List<String>> UNTRACED =
      of("untraced", PATTERNS, "", WEAVE | FLAG | LIVE, "The same, never to be traced.");
  public static final Option<List<String>> INCLUDE =
      of("include", TYPES, "", WEAVE | FLAG, "Type patterns that bound both jobs.");
  public static final Option<List<String>> EXCLUDE =
      of("exclude", TYPES, "", WEAVE | FLAG | LIVE, "Type patterns to leave alone.");
  public static final Option<File> CONFIG =
      of("config", AOP_XML, "", WEAVE | FLAG | LIVE, "One more aop.xml.");
  public static final Option<List<String>> EAGER =
      of("eager", METHODS, "", WEAVE | FLAG, "Methods that count as @Eager.");
  public static final Option<List<String>> GUARD =
      of("guard", GUARDS, "", WEAVE | FLAG, "A method that does nothing unless TEST is true.");
  public static final Option<List<String>> LOCATION =
      of("location", TYPES, "", WEAVE | FLAG, "Types whose statements walk no stack for %L.");
  public static final Option<List<String>> SAFE =
      of("safe", TYPES, "", WOVEN, "Filters and loggers that may be asked without the message.");
  public static final Option<Severity> LEVEL =
      of("level", SEVERITY, "trace", WEAVE, "Level of entries and exits.");
  public static final Option<Severity> EXCEPTION_LEVEL =
      of("exceptionLevel", SEVERITY, "error", WEAVE, "Level of Throwing and Catching.");
  public static final Option<Severity> CATCH_LEVEL =
      of("catchLevel", SEVERITY, "", WEAVE, "Level of Catching alone.");
  public static final Option<List<String>> DEBUG_ON_FAILURE =
      of("debugOnFailure", PATTERNS, "", WEAVE | FLAG, "Methods whose failed calls log at DEBUG.");
  public static final Option<List<String>> DEBUG_LOGGERS =
      of("debugLoggers", LOGGERS, "", WOVEN, "The loggers whose events such a call holds.");
  public static final Option<Severity> DEBUG_LEVEL =
      of("debugLevel", SEVERITY, "debug", WOVEN, "The finest level that it holds.");
  public static final Option<Long> DEBUG_SLOWER_THAN =
      of("debugSlowerThan", TIME, "off", WOVEN, "A slower call counts as failed.");
  public static final Option<Integer> DEBUG_MAX_EVENTS =
      of("debugMaxEvents", FROM_1, "1000", WOVEN, "How many events one call holds.");
  public static final Option<Integer> DEBUG_MAX_FAILURES =
      of("debugMaxFailuresPerSecond", FROM_1, "20", WOVEN, "Cap on the failed calls written.");
  public static final Option<String> ASPECTS =
      of("aspects", "own|all", "own", WEAVE, "Whose aspects to weave.");
  public static final Option<Boolean> VERBOSE =
      of("verbose", "false|true", "false", WEAVE | WOVEN, "Say what was done, and why.");
  public static final Option<Boolean> INDENT =
      of("indent", "false|true", "false", WOVEN, "Indent messages by call depth.");
  public static final Option<File> TIMELINE =
      of("timeline", OUTPUT, "", WOVEN, "File for a timeline in Chrome's Trace Event format.");
  public static final Option<Integer> TIMELINE_MAX_MB =
      of("timelineMaxMb", FROM_1, "64", WOVEN, "Size limit of the timeline.");
  public static final Option<Integer> MAX_EVENTS_PER_SECOND =
      of("maxEventsPerSecond", FROM_0, "0", WOVEN, "Cap for each traced method; 0 for none.");
  private static final String SECRET_WORDS =
      "password:passwd:pwd:passphrase:secret:token:jwt:apiKey:privateKey:credential:authorization:cookie:jsessionid";
  public static final Option<List<String>> SECRETS =
      of("secrets", WORDS, SECRET_WORDS, WOVEN | LIVE, "Words that make a name secret, or none.");
  public static final Option<Integer> MAX_VALUE_LENGTH =
      of("maxValueLength", FROM_1, "200", WOVEN | LIVE, "Characters shown of one value.");
  public static final Option<Integer> MAX_ELEMENTS =
      of("maxElements", FROM_0, "10", WOVEN | LIVE, "Elements shown of a collection or map.");
  public static final Option<Integer> MAX_DEPTH =
      of("maxDepth", FROM_0, "3", WOVEN | LIVE, "Levels of nesting shown.");
  public static final Option<File> REPORT =
      of("report", OUTPUT, "", WOVEN, "File for the savings report.");

  public final String key;
  public final String kind;
  public final String byDefault;
  public final String help;
  private final int places;

  private Option(String key, String kind, String byDefault, int places, String help) {
    this.key = key;
    this.kind = kind;
    this.byDefault = byDefault;
    this.places = places;
    this.help = help;
  }

  private static <T> Option<T> of(String key, String kind, String usual, int places, String help) {
    Option<T> option = new Option<>(key, kind, usual, places, help);
    DECLARED.add(option);
    return option;
  }

  /** Takes a key or a {@code key=value}, in any case and with any underscores and dashes. */
  public static @Nullable Option<?> named(String name) {
    String joined = Text.split(name + "=", '=').get(0).trim().replace("_", "").replace("-", "");
    for (Option<?> option : ALL) {
      if (option.key.equalsIgnoreCase(joined)) {
        return option;
      }
    }
    return null;
  }

  /** Of those that apply to all of these places; so 0 gives every key. */
  public static List<String> keysFor(int places) {
    List<String> keys = new ArrayList<>();
    for (Option<?> option : ALL) {
      if (option.appliesTo(places)) {
        keys.add(option.key);
      }
    }
    return keys;
  }

  public boolean appliesTo(int place) {
    return (places & place) == place;
  }

  @SuppressWarnings("unchecked") // A test checks that each option is declared with its kind's type.
  T cast(Object value) {
    return (T) value;
  }

  public BadOption badValue(String text, @Nullable String fix) {
    return new BadOption("bad value '" + Text.excerpt(text) + "' for option '" + key + "': " + fix);
  }
}
