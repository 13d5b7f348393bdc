package io.lazylog.weaver.scope;

import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.pattern.TracePattern;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something the user asked to have traced: a pointcut, an aspect class, or a {@code trace=}
 * pattern. A {@code debugOnFailure=} pattern is one too, as it has calls watched in the same way.
 */
public final class TraceScope {
  public static final String PARENT_ASPECT = "io.lazylog.aspects.FlowTracing";

  /** Begins the name of the aspect of each {@code trace=} pattern. */
  public static final String OPTION_ASPECT = "TraceOption";

  /** The same for {@code debugOnFailure=}, of which AspectJ is not told. */
  private static final String FAILURE_OPTION = "FailureOption";

  /** Two files may use one name, and loaders that share a scope share its cflow counters. */
  public final String aspectName;

  public final String parentAspect;

  /** The expressions that make the parent concrete, by name. */
  public final Map<String, String> pointcuts;

  /** As the user wrote it. */
  public final String expression;

  /** The file and position, or the option. */
  public final String place;

  public final String description;
  public final ClassFilter filter;

  /** Null unless it comes from the option. */
  public final @Nullable TracePattern pattern;

  private TraceScope(
      String name,
      String parentAspect,
      Map<String, String> pointcuts,
      String expression,
      String place,
      @Nullable TracePattern pattern) {
    aspectName = name + "_" + Integer.toHexString((parentAspect + pointcuts).hashCode());
    this.parentAspect = parentAspect;
    this.pointcuts = pointcuts;
    this.expression = expression;
    this.place = place;
    this.pattern = pattern;
    description =
        pattern != null
            ? place.replace("option ", "") + "=" + Text.excerpt(expression)
            : "the pointcut '" + Text.excerpt(expression) + "' of " + name;
    filter = pattern != null ? ClassFilter.ofOption(pattern) : AspectJ.get().filterFor(expression);
  }

  public static TraceScope ofOption(TracePattern pattern) {
    String method = pattern.method == null ? "*" : pattern.method;
    String pointcut =
        "within("
            + pattern.type
            + ") && "
            + (method.equals("new") ? "execution(new(..))" : "execution(* " + method + "(..))")
            + (method.contains("*")
                ? " && io.lazylog.aspects.AnnotatedTracing.ordinaryMethod()"
                : "");
    return new TraceScope(
        OPTION_ASPECT,
        PARENT_ASPECT,
        Collections.singletonMap("scope", pointcut),
        pattern.toString(),
        "option trace",
        pattern);
  }

  public static TraceScope ofDebugOnFailure(TracePattern pattern) {
    return new TraceScope(
        FAILURE_OPTION,
        PARENT_ASPECT,
        Collections.singletonMap("scope", pattern.toString()),
        pattern.toString(),
        "option debugOnFailure",
        pattern);
  }

  /** Whether it asks for held events, and not for tracing. */
  public boolean isForFailures() {
    return aspectName.startsWith(FAILURE_OPTION);
  }

  /**
   * Throws {@code IllegalArgumentException} with the cause if the expression of {@code scope} is no
   * pointcut.
   */
  public static TraceScope ofConcreteAspect(
      String name, String parent, Map<String, String> pointcuts, String scope, String place) {
    return new TraceScope(name, parent, pointcuts, scope, place, null);
  }

  /** The class is only referred to, so that its other advice and its code play no part. */
  public static TraceScope ofAspectClass(String className, String scope, String place) {
    return new TraceScope(
        className,
        PARENT_ASPECT,
        Collections.singletonMap("scope", className + ".scope()"),
        scope,
        place,
        null);
  }

  /** Whether it asks for the subtypes of something, of which a proxy may be the only one. */
  public boolean namesSubtypes() {
    return expression.contains("+");
  }

  public static boolean anyNamesSubtypes(List<TraceScope> scopes) {
    for (TraceScope scope : scopes) {
      if (scope.namesSubtypes()) {
        return true;
      }
    }
    return false;
  }

  public static String badPointcut(String pointcut, @Nullable String cause) {
    return "bad pointcut '"
        + Text.excerpt(pointcut)
        + "': "
        + Text.excerpt(String.valueOf(cause))
        + "; write one such as execution(* com.acme..*(..))";
  }
}
