package io.lazylog.agent.api;

import io.lazylog.agent.classfile.ClassFiles;
import io.lazylog.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The logging APIs: their types, their calls, and how each is asked whether a level is on. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are private, and filled only once.
public enum LogApi {
  LOG4J2(
      "org/apache/logging/log4j/",
      "Logger spi/ExtendedLogger spi/AbstractLogger core/Logger",
      "Level",
      "Marker",
      "isEnabled",
      "trace=TRACE debug=DEBUG info=INFO warn=WARN error=ERROR fatal=FATAL log printf"
          + " traceEntry=TRACE/ENTER traceExit=TRACE/EXIT entry=TRACE/ENTER exit=TRACE/EXIT"
          + " throwing=ERROR/THROWING catching=ERROR/CATCHING"),
  SLF4J(
      "org/slf4j/",
      "Logger spi/LocationAwareLogger",
      "event/Level",
      "Marker",
      "is%Enabled",
      "trace=TRACE debug=DEBUG info=INFO warn=WARN error=ERROR"),
  JUL(
      "java/util/logging/",
      "Logger",
      "Level",
      "",
      "isLoggable",
      "finest=FINEST finer=FINER fine=FINE config=CONFIG info=INFO warning=WARNING severe=SEVERE"
          + " log logp logrb entering=FINER/? exiting=FINER/? throwing=FINER/?"),
  SYSTEM("java/lang/", "System$Logger", "System$Logger$Level", "", "isLoggable", "log"),
  LOG4J1(
      "org/apache/log4j/",
      "Category Logger",
      "Priority",
      "",
      "isEnabledFor",
      "trace=TRACE debug=DEBUG info=INFO warn=WARN error=ERROR fatal=FATAL/? log l7dlog logrb"
          + " entering=DEBUG exiting=DEBUG throwing=DEBUG"),
  COMMONS(
      "org/apache/commons/logging/",
      "Log",
      "",
      "",
      "is%Enabled",
      "trace=TRACE debug=DEBUG info=INFO warn=WARN error=ERROR fatal=FATAL"),
  JBOSS(
      "org/jboss/logging/",
      "BasicLogger Logger",
      "Logger$Level",
      "",
      "isEnabled",
      "trace=TRACE tracef=TRACE tracev=TRACE debug=DEBUG debugf=DEBUG debugv=DEBUG info=INFO"
          + " infof=INFO infov=INFO warn=WARN warnf=WARN warnv=WARN error=ERROR errorf=ERROR"
          + " errorv=ERROR fatal=FATAL fatalf=FATAL fatalv=FATAL log logf logv");

  /** The type that declares the check. All the API's loggers extend it. */
  public final String loggerType;

  public final String levelType;
  public final String markerType;

  /** Takes a level, unless it has a {@code %} that stands for the level's name. */
  public final String checkName;

  private final String packagePrefix;
  private final List<String> knownLoggers = new ArrayList<>();
  private final Map<String, String> levelAndMarkerByMethod = new HashMap<>();

  /**
   * Each call is {@code name=LEVEL/MARKER}. Without a level it takes one as its first argument. The
   * marker {@code ?} means that bridges give the event a level or marker that no check can name.
   */
  LogApi(
      String packagePrefix,
      String loggers,
      String level,
      String marker,
      String checkName,
      String calls) {
    this.packagePrefix = packagePrefix;
    this.checkName = checkName;
    for (String logger : Text.split(loggers, ' ')) {
      knownLoggers.add(packagePrefix + logger);
    }
    loggerType = knownLoggers.get(0);
    levelType = level.isEmpty() ? "" : packagePrefix + level;
    markerType = marker.isEmpty() ? "" : packagePrefix + marker;
    for (String call : Text.split(calls, ' ')) {
      List<String> parts = Text.split(call, '=');
      levelAndMarkerByMethod.put(parts.get(0), parts.size() > 1 ? parts.get(1) : "");
    }
  }

  /** The API of a logger type that needs no look at class files, if this is one. */
  public static @Nullable LogApi ofKnownLogger(String type) {
    for (LogApi api : values()) {
      if (api.knownLoggers.contains(type)) {
        return api;
      }
    }
    return type.equals("ch/qos/logback/classic/Logger") ? SLF4J : null;
  }

  /** The API of any logger type, subtypes included. */
  public static @Nullable LogApi ofLogger(String type, ClassFiles classes) {
    LogApi api = ofKnownLogger(type);
    if (api == null) {
      for (String supertype : classes.supertypesUpToJdk(type)) {
        api = api == null ? ofKnownLogger(supertype) : api;
      }
    }
    return api;
  }

  /** Whether any API has a log call of this name. */
  public static boolean isCallName(String name) {
    for (LogApi api : values()) {
      if (api.levelAndMarkerByMethod.containsKey(name)) {
        return true;
      }
    }
    return false;
  }

  /** Log4j 1's static formatters, which take the logger as their first argument. */
  public static boolean isStaticFormatter(String type) {
    return type.equals("org/apache/log4j/LogMF") || type.equals("org/apache/log4j/LogSF");
  }

  /** The class whose constants are the levels. */
  public String levelConstantsType() {
    return this == LOG4J1 ? packagePrefix + "Level" : levelType;
  }

  public boolean isLevel(Type type) {
    String name = type.getInternalName();
    return name.equals(levelType) || name.equals(levelConstantsType());
  }

  /** What decides whether this call logs; null if it is no log call. */
  public @Nullable Check checkForCall(String method, List<Type> parameters) {
    String row = levelAndMarkerByMethod.get(method);
    if (row == null) {
      return null;
    }
    List<String> levelAndMarker = Text.split(row + "/", '/');
    return check(levelAndMarker.get(0), levelAndMarker.get(1), parameters);
  }

  /** What a call such as {@code isDebugEnabled()} asks; null if it is no such call. */
  public @Nullable Check checkAskedBy(String method, List<Type> parameters) {
    Check check = null;
    if (method.equals(checkName)) {
      check = check("", "", parameters);
    } else if (method.startsWith("is") && method.endsWith("Enabled")) {
      String level = method.substring(2, method.length() - 7).toUpperCase(Locale.ROOT);
      check = Levels.isKnown(level) ? check(level, "", parameters) : null;
    }
    return check != null && check.operands() == parameters.size() + 1 ? check : null;
  }

  private @Nullable Check check(String level, String marker, List<Type> parameters) {
    boolean takesLevel = !parameters.isEmpty() && isLevel(parameters.get(0));
    int markerAt = takesLevel ? 1 : 0;
    boolean takesMarker =
        markerAt < parameters.size()
            && parameters.get(markerAt).getInternalName().equals(markerType);
    if (!takesLevel && level.isEmpty()) {
      return null;
    }
    return new Check(this, takesLevel ? Check.GIVEN : level, takesMarker ? Check.GIVEN : marker);
  }
}
