package io.lazylog.runtime.options;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.render.ValueRenderer;
import io.lazylog.runtime.support.Text;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The checked value of each {@link Option}. */
public class RunOptions {
  private static final String LEVELS = "trace|debug|info|warn|error|fatal|off";

  private static volatile @Nullable RunOptions ofAgent;

  private final Map<String, Object> values = new HashMap<>();

  /** Takes the text of each option by its key. One that is absent or empty has its default. */
  public RunOptions(Map<String, String> texts) throws BadOption {
    for (Option<?> option : Option.ALL) {
      String text = texts.getOrDefault(option.key, "");
      Object value = parse(option, text.isEmpty() ? option.byDefault : text);
      if (value != null) {
        values.put(option.key, value);
      }
    }
  }

  /** Null unless an agent is at work in this JVM. */
  public static @Nullable RunOptions ofAgent() {
    return ofAgent;
  }

  public static void setOfAgent(@Nullable RunOptions options) {
    ofAgent = options;
  }

  /** False for a file, level or time that has no default and was not given. */
  public final boolean has(Option<?> option) {
    return values.containsKey(option.key);
  }

  public final <T> T get(Option<T> option) {
    return option.cast(requireNonNull(values.get(option.key), option.key));
  }

  public final ValueRenderer renderer() {
    return new ValueRenderer(
        get(Option.MAX_VALUE_LENGTH),
        get(Option.MAX_ELEMENTS),
        get(Option.MAX_DEPTH),
        get(Option.SECRETS));
  }

  /** The text of each option by its key: from a pair, else a property, else the environment. */
  public static Map<String, String> gather(
      List<String> pairs, Properties properties, Map<String, String> environment) throws BadOption {
    Map<String, String> texts = new HashMap<>();
    for (String name : environment.keySet()) {
      putShared("LAZYLOG_", name, requireNonNull(environment.get(name)), texts);
    }
    for (String name : properties.stringPropertyNames()) {
      putShared("lazylog.", name, properties.getProperty(name, ""), texts);
    }
    Map<String, String> direct = new HashMap<>();
    for (String pair : pairs) {
      if (!pair.trim().isEmpty()) {
        putPair(pair.trim(), direct);
      }
    }
    texts.putAll(direct);
    return texts;
  }

  /** For a pair that goes to a JVM with another working directory. */
  public static String withAbsolutePath(String pair) {
    Option<?> option = Option.named(pair);
    String path = pair.contains("=") ? pair.substring(pair.indexOf('=') + 1).trim() : "";
    if (option == null || path.isEmpty()) {
      return pair;
    }
    boolean isFile = option.kind.equals(Option.AOP_XML) || option.kind.equals(Option.OUTPUT);
    return isFile ? option.key + "=" + new File(path).getAbsolutePath() : pair;
  }

  private static void putPair(String pair, Map<String, String> texts) throws BadOption {
    int equals = pair.indexOf('=');
    String name = equals < 0 ? pair : pair.substring(0, equals).trim();
    Option<?> option = Option.named(name);
    if (equals < 0 && (option != null || name.indexOf('.') >= 0)) {
      throw new BadOption(
          option != null
              ? "option '" + name + "' needs a value: write " + option.key + "=VALUE"
              : "'" + name + "' is not key=value; commas separate options, ':' a list's items");
    }
    if (option == null) {
      throw unknown(name, Spelling.nearest(name, Option.keysFor(0)));
    }
    String text = pair.substring(equals + 1).trim();
    String before = texts.put(option.key, text);
    if (before != null && !before.equals(text)) {
      throw new BadOption(
          "option '" + option.key + "' is given twice; join a list's items with ':'");
    }
  }

  /** Others use these prefixes too ({@code LAZYLOG_HOME}), so only a near miss is an error. */
  private static void putShared(String prefix, String name, String text, Map<String, String> texts)
      throws BadOption {
    if (!name.startsWith(prefix)) {
      return;
    }
    String word = name.substring(prefix.length());
    Option<?> option = Option.named(word);
    if (option != null) {
      texts.put(option.key, text.trim());
      return;
    }
    String nearest = Spelling.nearest(word, Option.keysFor(0));
    if (Spelling.isNear(word, nearest)) {
      throw unknown(
          name, prefix + (prefix.endsWith("_") ? nearest.toUpperCase(Locale.ROOT) : nearest));
    }
  }

  private static BadOption unknown(String name, String nearest) {
    return new BadOption("unknown option '" + name + "'; did you mean '" + nearest + "'?");
  }

  private static @Nullable Object parse(Option<?> option, String text) throws BadOption {
    switch (option.kind) {
      case "on|off":
      case "false|true":
        return Arrays.asList("on", "true").contains(choice(option, text, option.kind));
      case Option.SEVERITY:
        return text.isEmpty()
            ? null
            : Severity.valueOf(choice(option, text, LEVELS).toUpperCase(Locale.ROOT));
      case Option.FROM_0:
      case Option.FROM_1:
        return number(option, text, option.kind.equals(Option.FROM_0) ? 0 : 1);
      case Option.TIME:
        return text.equalsIgnoreCase("off") ? null : nanos(option, text);
      case Option.AOP_XML:
        return text.isEmpty() ? null : aopXml(option, new File(text));
      case Option.OUTPUT:
        return text.isEmpty() ? null : outputFile(option, text);
      default:
        return option.kind.contains("|") ? choice(option, text, option.kind) : list(option, text);
    }
  }

  private static String choice(Option<?> option, String text, String words) throws BadOption {
    List<String> choices = Text.split(words, '|');
    if (choices.contains(text.toLowerCase(Locale.ROOT))) {
      return text.toLowerCase(Locale.ROOT);
    }
    String nearest = Spelling.nearest(text, choices);
    boolean isAlike =
        2 * Spelling.distance(text, nearest) <= Math.max(text.length(), nearest.length());
    String hint = isAlike ? "did you mean '" + nearest + "'? The" : "the";
    throw option.badValue(text, hint + " choices are " + choices);
  }

  private static int number(Option<?> option, String text, int least) throws BadOption {
    int number;
    try {
      number = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      number = -1;
    }
    if (number < least) {
      throw option.badValue(text, "give a whole number from " + least + " up");
    }
    return number;
  }

  private static Long nanos(Option<?> option, String text) throws BadOption {
    long nanos = Durations.nanos(text);
    if (nanos < 0) {
      throw option.badValue(text, Durations.FORM);
    }
    return nanos;
  }

  private static List<String> list(Option<?> option, String text) {
    List<String> items = new ArrayList<>();
    for (String item : Text.split(text, ':')) {
      if (!item.trim().isEmpty()) {
        items.add(item.trim());
      }
    }
    boolean isNone = items.size() == 1 && items.get(0).equalsIgnoreCase("none");
    return isNone && option.kind.equals(Option.WORDS) ? new ArrayList<>() : items;
  }

  private static File aopXml(Option<?> option, File file) throws BadOption {
    if (!file.isFile() || !file.canRead()) {
      throw new BadOption(
          option.key
              + ": file not found or not readable: "
              + file.getAbsolutePath()
              + "; give the path of an aop.xml, or drop the option");
    }
    return file;
  }

  private static File outputFile(Option<?> option, String path) throws BadOption {
    File file = new File(path.contains("%p") ? path.replace("%p", processId()) : path);
    File directory = file.getAbsoluteFile().getParentFile();
    if (directory == null
        || file.isDirectory()
        || !(directory.isDirectory() || directory.mkdirs())
        || !(file.exists() ? file : directory).canWrite()) {
      throw option.badValue(path, "cannot write there; name a file in a writable directory");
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
