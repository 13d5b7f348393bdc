package io.lazylog.runtime.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A logging API: its types, its calls, and how it is asked whether a level is on. Names are
 * internal ones.
 */
public final class LogApi {
  /** Stands for the API in rewritten classes. */
  public final String id;

  /** The type that declares the check. All the API's loggers extend it. */
  public final String loggerType;

  /** Empty if the API has none. */
  public final String levelType;

  /** The class whose constants are the levels. */
  public final String levelConstantsType;

  /** Empty if the API has none. */
  public final String markerType;

  /** The check that takes a level; empty if there are only {@code isDebugEnabled()} and its kin. */
  public final String checkName;

  /** Whether a back end's own level can answer for a call that names its level. */
  public final boolean sitsOnBackend;

  private final Set<String> loggerTypes;
  private final Set<String> staticFormatters;
  private final String builderType;
  private final Set<List<String>> uncheckedOverloads;
  private final Map<String, LevelCheck> checksByCall = new HashMap<>();

  private LogApi(Builder declared) {
    id = declared.id;
    loggerType = declared.loggerType;
    levelType = declared.levelType;
    levelConstantsType = declared.levelConstantsType;
    markerType = declared.markerType;
    checkName = declared.checkName;
    sitsOnBackend = declared.sitsOnBackend;
    loggerTypes = declared.loggerTypes;
    staticFormatters = declared.staticFormatters;
    builderType = declared.builderType;
    uncheckedOverloads = declared.uncheckedOverloads;
    for (Call call : declared.calls) {
      checksByCall.put(call.name, new LevelCheck(this, call.level, call.marker));
    }
  }

  public static Builder of(String id, String loggerType) {
    return new Builder(id, loggerType);
  }

  /** Whether this is one of the logger types that are known without a look at class files. */
  public boolean isLogger(String type) {
    return loggerTypes.contains(type);
  }

  public boolean isStaticFormatter(String type) {
    return staticFormatters.contains(type);
  }

  public boolean isBuilder(String type) {
    return builderType.equals(type);
  }

  public Set<String> callNames() {
    return checksByCall.keySet();
  }

  /** What decides whether this call logs; null if it is no log call. */
  public @Nullable LevelCheck checkForCall(String method, List<String> parameterTypes) {
    LevelCheck declared = checksByCall.get(method);
    return declared == null || uncheckedOverloads.contains(signature(method, parameterTypes))
        ? null
        : check(declared.level, declared.marker, parameterTypes);
  }

  /** What a call such as {@code isDebugEnabled()} asks; null if it is no such call. */
  public @Nullable LevelCheck checkAskedBy(String method, List<String> parameterTypes) {
    LevelCheck check = null;
    if (method.equals(checkName)) {
      check = check(LevelCheck.GIVEN, "", parameterTypes);
    } else if (method.startsWith("is") && method.endsWith("Enabled")) {
      String level = method.substring(2, method.length() - 7).toUpperCase(Locale.ROOT);
      check = Levels.isKnown(level) ? check(level, "", parameterTypes) : null;
    }
    return check != null && check.operands() == parameterTypes.size() + 1 ? check : null;
  }

  private @Nullable LevelCheck check(String level, String marker, List<String> parameterTypes) {
    String first = parameterTypes.isEmpty() ? "void" : parameterTypes.get(0);
    boolean takesLevel = first.equals(levelType) || first.equals(levelConstantsType);
    int markerAt = takesLevel ? 1 : 0;
    boolean takesMarker =
        markerAt < parameterTypes.size() && parameterTypes.get(markerAt).equals(markerType);
    if (!takesLevel && level.equals(LevelCheck.GIVEN)) {
      return null;
    }
    return new LevelCheck(
        this, takesLevel ? LevelCheck.GIVEN : level, takesMarker ? LevelCheck.GIVEN : marker);
  }

  private static List<String> signature(String name, List<String> parameterTypes) {
    List<String> signature = new ArrayList<>(parameterTypes);
    signature.add(0, name);
    return signature;
  }

  /** Declares an API. */
  public static final class Builder {
    private final String id;
    private final String loggerType;
    private final Set<String> loggerTypes = new HashSet<>();
    private final Set<String> staticFormatters = new HashSet<>();
    private final Set<List<String>> uncheckedOverloads = new HashSet<>();
    private final List<Call> calls = new ArrayList<>();
    private String levelType = "";
    private String levelConstantsType = "";
    private String markerType = "";
    private String checkName = "";
    private String builderType = "";
    private boolean sitsOnBackend;

    private Builder(String id, String loggerType) {
      this.id = id;
      this.loggerType = loggerType;
      loggerTypes.add(loggerType);
    }

    public Builder loggerSubtypes(String... types) {
      Collections.addAll(loggerTypes, types);
      return this;
    }

    public Builder levelType(String type) {
      levelType = type;
      levelConstantsType = type;
      return this;
    }

    public Builder levelConstantsIn(String type) {
      levelConstantsType = type;
      return this;
    }

    public Builder markerType(String type) {
      markerType = type;
      return this;
    }

    public Builder checkedBy(String methodTakingLevel) {
      checkName = methodTakingLevel;
      return this;
    }

    public Builder sitsOnBackend() {
      sitsOnBackend = true;
      return this;
    }

    /** The type of a fluent chain that ends in {@code log}. */
    public Builder builderType(String type) {
      builderType = type;
      return this;
    }

    /** Classes with the same calls as static methods, which take the logger first. */
    public Builder staticFormatters(String... types) {
      Collections.addAll(staticFormatters, types);
      return this;
    }

    /**
     * Calls named after their level: {@code debug} for DEBUG, and {@code debugf} with the suffix
     * "f".
     */
    public Builder callsNamedAfter(String suffix, String... levels) {
      for (String level : levels) {
        call(level.toLowerCase(Locale.ROOT) + suffix, level, "");
      }
      return this;
    }

    /** Calls whose first argument is their level. */
    public Builder callsTakingLevel(String... names) {
      for (String name : names) {
        call(name, LevelCheck.GIVEN, "");
      }
      return this;
    }

    /**
     * A call with a level and a marker of its own. The marker may be empty, or {@link
     * LevelCheck#HIDDEN}.
     */
    public Builder call(String name, String level, String marker) {
      calls.add(new Call(name, level, marker));
      return this;
    }

    /** An overload that has a call's name, but not its level check. */
    public Builder except(String name, String... parameterTypes) {
      uncheckedOverloads.add(signature(name, Arrays.asList(parameterTypes)));
      return this;
    }

    public LogApi build() {
      return new LogApi(this);
    }
  }

  private static final class Call {
    final String name;
    final String level;
    final String marker;

    Call(String name, String level, String marker) {
      this.name = name;
      this.level = level;
      this.marker = marker;
    }
  }
}
