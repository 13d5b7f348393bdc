package io.lazylog.weaver.scope;

import io.lazylog.weaver.pattern.TypePattern;
import org.jspecify.annotations.Nullable;

/** Something the user asked to have traced: a pointcut, or a {@code trace=} pattern. */
public final class TraceScope {
  public static final String PARENT_ASPECT = "io.lazylog.aspects.FlowTracing";

  public final String aspectName;
  public final String pointcut;

  /** The file and position, or the option. */
  public final String place;

  /** As the user wrote it. */
  public final String description;

  public final ClassFilter filter;

  private TraceScope(
      String aspectName, String pointcut, String place, String description, ClassFilter filter) {
    this.aspectName = aspectName;
    this.pointcut = pointcut;
    this.place = place;
    this.description = description;
    this.filter = filter;
  }

  public static TraceScope ofOption(TypePattern pattern) {
    String pointcut =
        "within(" + pattern + ") && io.lazylog.aspects.AnnotatedTracing.ordinaryMethod()";
    return new TraceScope(
        "TraceOption", pointcut, "option trace", "trace=" + pattern, ClassFilter.within(pattern));
  }

  /** Throws {@code IllegalArgumentException} with the cause if the text is no pointcut. */
  public static TraceScope ofPointcut(String aspectName, String pointcut, String place) {
    String description = "the pointcut '" + pointcut + "' of " + aspectName;
    return new TraceScope(
        aspectName, pointcut, place, description, AspectJ.get().filterFor(pointcut));
  }

  public static String badPointcut(String pointcut, @Nullable String cause) {
    return "bad pointcut '"
        + pointcut
        + "': "
        + cause
        + "; write one such as execution(* com.acme..*(..))";
  }
}
