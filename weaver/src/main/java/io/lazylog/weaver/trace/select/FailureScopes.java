package io.lazylog.weaver.trace.select;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.ScopeSpec;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.pattern.InheritedMethods;
import io.lazylog.weaver.pattern.TracePattern;
import io.lazylog.weaver.scope.TraceScope;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds the methods that {@code @DebugOnFailure} or its option chooses. Neither has a pointcut, so a
 * program that uses only these never starts AspectJ.
 */
final class FailureScopes {
  private static final String ANNOTATION = "@DebugOnFailure";

  private FailureScopes() {}

  /** Comes after the traced methods have been selected. */
  static void add(
      SelectedMethods selected,
      Set<MethodNode> traceable,
      List<TraceScope> options,
      boolean heedsAnnotation,
      ClassFiles classes) {
    ClassFile file = selected.file;
    for (MethodNode method : traceable) {
      AnnotationNode annotation = heedsAnnotation ? annotationOf(file, method) : null;
      if (annotation != null) {
        choose(selected, method, ANNOTATION, read(annotation));
      }
    }
    for (TraceScope option : options) {
      TracePattern pattern = requireNonNull(option.pattern);
      if (pattern.matchesType(file.name, classes)) {
        for (MethodNode method : traceable) {
          boolean isNamed = pattern.method != null && !pattern.method.contains("*");
          if (pattern.matchesMethod(method.name, method.desc) && (isNamed || isOrdinary(method))) {
            choose(selected, method, option.aspectName, new ScopeSpec());
          }
        }
      }
      InheritedMethods inherited = InheritedMethods.in(file, pattern, classes);
      for (int i = 0; inherited != null && i < inherited.methods.size(); i++) {
        MethodNode method = file.outline().methods.get(inherited.methods.get(i).number());
        ScopeSpec spec = new ScopeSpec();
        spec.heir = ClassNames.dotted(inherited.heir);
        if (traceable.contains(method)) {
          choose(selected, method, option.aspectName, spec);
        }
      }
    }
  }

  private static void choose(
      SelectedMethods selected, MethodNode method, String name, ScopeSpec spec) {
    String key = method.name + method.desc;
    Selection others = selected.selections.getOrDefault(key, Selection.END);
    ScopeSpec first = selected.failureScopes.putIfAbsent(key, spec);
    if (first == null) {
      spec.isTraced = !others.namesOf(Selection.Kind.SELECT).isEmpty();
    }
    // One test decides whether a call is watched at all, and the tracing's must stay what it is.
    if ((first == null ? spec : first).isTraced && !others.isUnconditional()) {
      Console.sayOnce(
          ClassNames.dotted(selected.file.name)
              + "."
              + method.name
              + " holds events only in the calls that are traced, since a condition chooses those");
      selected.markMatched(Collections.singleton(name));
      return;
    }
    Selection chosen = Selection.step(Selection.Kind.SELECT, name, others);
    selected.put(
        method,
        spec.heir.isEmpty() || spec.isTraced
            ? chosen
            : Selection.test(Link.IS_INSTANCE, spec.heir, 0, chosen, others));
  }

  private static @Nullable AnnotationNode annotationOf(ClassFile file, MethodNode method) {
    AnnotationNode own = Annotations.find(method.visibleAnnotations, Annotations.DEBUG_ON_FAILURE);
    return own != null || !isOrdinary(method)
        ? own
        : Annotations.find(file.outline().visibleAnnotations, Annotations.DEBUG_ON_FAILURE);
  }

  /** As {@code AnnotatedTracing.ordinaryMethod} has it. */
  private static boolean isOrdinary(MethodNode method) {
    return !method.name.equals("<init>")
        && !Arrays.asList(
                "toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z")
            .contains(method.name + method.desc);
  }

  private static ScopeSpec read(AnnotationNode annotation) {
    ScopeSpec spec = new ScopeSpec();
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      Object value = annotation.values.get(i + 1);
      if (annotation.values.get(i).equals("loggers")) {
        spec.loggers = ((List<?>) value).stream().map(String::valueOf).collect(Collectors.toList());
      } else if (annotation.values.get(i).equals("level")) {
        spec.level = Severity.valueOf(((String[]) value)[1]);
      } else if (annotation.values.get(i).equals("slowMillis")) {
        spec.slowMillis = (Long) value;
      }
    }
    return spec;
  }
}
