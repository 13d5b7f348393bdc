package io.lazylog.weaver.trace.select;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Link;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.config.Configuration;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.InheritedMethods;
import io.lazylog.weaver.scope.TraceScope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds out from AspectJ which methods of one loader's classes are traced, and under which run-time
 * tests.
 */
public final class MethodSelector {
  private final Configuration configuration;
  private final boolean tracesWhatIsDeclared;
  private final SkeletonWeaver weaver;
  private final TraceableMethods traceableMethods;

  /**
   * A {@code trace=} pattern sees so little of a method that one answer serves all of its shape.
   */
  private final Map<String, Selection> byShape = new ConcurrentHashMap<>();

  public MethodSelector(Options options, Configuration configuration, ClassSource source) {
    this.configuration = configuration;
    tracesWhatIsDeclared = options.tracesWhatIsDeclared;
    weaver = new SkeletonWeaver(configuration, source);
    traceableMethods = new TraceableMethods(options, configuration);
  }

  /** Null if there are none. */
  public @Nullable SelectedMethods select(ClassFile file, ClassFiles classes) throws IOException {
    List<TraceScope> all = new ArrayList<>();
    for (TraceScope scope : configuration.scopes) {
      if (scope.filter.mayMatch(file, classes)) {
        all.add(scope);
      }
    }
    boolean mayBeAnnotated = tracesWhatIsDeclared && Annotations.mayChooseMethods(file.pool);
    if ((all.isEmpty() && !mayBeAnnotated) || TraceableMethods.isExempt(file, classes)) {
      return null;
    }
    if (mayBeAnnotated && !TraceScope.anyNamesSubtypes(all)) {
      IdleAnnotations.reportBodiless(file);
    }
    SelectedMethods selected = new SelectedMethods(file, configuration.scopes);
    Set<MethodNode> traceable = traceableMethods.of(file, classes, all, selected);
    List<TraceScope> tracing = new ArrayList<>();
    List<TraceScope> forFailures = new ArrayList<>();
    for (TraceScope scope : all) {
      (scope.isForFailures() ? forFailures : tracing).add(scope);
    }
    boolean mayBeTraced = mayBeAnnotated && file.pool.mentions(Annotations.TRACED);
    if (mayBeTraced || !tracing.isEmpty()) {
      selectTraced(classes, tracing, mayBeTraced, traceable, selected);
    }
    boolean mayHold = mayBeAnnotated && file.pool.mentions(Annotations.DEBUG_ON_FAILURE);
    if (mayHold || !forFailures.isEmpty()) {
      FailureScopes.add(selected, traceable, forFailures, mayHold, classes);
    }
    return selected.isEmpty() ? null : selected;
  }

  private void selectTraced(
      ClassFiles classes,
      List<TraceScope> scopes,
      boolean mayBeAnnotated,
      Set<MethodNode> traceable,
      SelectedMethods selected)
      throws IOException {
    ClassFile file = selected.file;
    boolean onlyOptions = !mayBeAnnotated;
    for (TraceScope scope : scopes) {
      onlyOptions &= scope.pattern != null;
    }
    if (onlyOptions) {
      selectByShape(file, classes, scopes, traceable, selected);
    } else {
      List<MethodNode> shown = new ArrayList<>();
      for (MethodNode method : file.outline().methods) {
        if (TraceableMethods.mayBeShown(method)) {
          shown.add(method);
        }
      }
      ask(file, classes, shown, traceable).forEach(selected::put);
    }
    for (MethodNode method : traceable) {
      dropIfOtherOverload(method, scopes, selected);
    }
    for (TraceScope scope : scopes) {
      addInherited(scope, classes, traceable, selected);
    }
  }

  /** AspectJ is not told of a pattern's parameters, since it would have to find their classes. */
  private static void dropIfOtherOverload(
      MethodNode method, List<TraceScope> scopes, SelectedMethods selected) {
    Selection selection = selected.selections.get(method.name + method.desc);
    if (selection == null || !selection.namesOf(Selection.Kind.ENTER_FLOW).isEmpty()) {
      return;
    }
    List<String> aspects = selection.namesOf(Selection.Kind.SELECT);
    Set<String> against = new HashSet<>();
    for (TraceScope scope : scopes) {
      if (scope.pattern != null && aspects.contains(scope.aspectName)) {
        if (scope.pattern.matchesMethod(method.name, method.desc)) {
          return;
        }
        against.add(scope.aspectName);
      }
    }
    if (!against.isEmpty() && against.containsAll(aspects)) {
      selected.selections.remove(method.name + method.desc);
    }
  }

  /** Such a method is traced in the calls that are made on the class that the pattern names. */
  private static void addInherited(
      TraceScope scope, ClassFiles classes, Set<MethodNode> traceable, SelectedMethods selected) {
    InheritedMethods inherited =
        scope.pattern == null ? null : InheritedMethods.in(selected.file, scope.pattern, classes);
    for (int i = 0; inherited != null && i < inherited.methods.size(); i++) {
      MethodNode method = selected.file.outline().methods.get(inherited.methods.get(i).number());
      Selection others = selected.selections.getOrDefault(method.name + method.desc, Selection.END);
      if (traceable.contains(method)) {
        Selection chosen = Selection.step(Selection.Kind.SELECT, scope.aspectName, others);
        selected.put(
            method,
            Selection.test(Link.IS_INSTANCE, ClassNames.dotted(inherited.heir), 0, chosen, others));
      }
    }
  }

  private void selectByShape(
      ClassFile file,
      ClassFiles classes,
      List<TraceScope> scopes,
      Set<MethodNode> traceable,
      SelectedMethods selected)
      throws IOException {
    boolean byPackageTree = true;
    for (TraceScope scope : scopes) {
      byPackageTree &= requireNonNull(scope.pattern).type.isPackageTree();
    }
    Map<String, Selection> answers = byPackageTree ? byShape : new HashMap<>();

    Map<String, MethodNode> unknown = new LinkedHashMap<>();
    Map<MethodNode, String> shapes = new LinkedHashMap<>();
    for (MethodNode method : traceable) {
      String shape = shapeOf(method, scopes);
      shapes.put(method, shape);
      if (!answers.containsKey(shape)) {
        unknown.putIfAbsent(shape, method);
      }
    }
    if (!unknown.isEmpty()) {
      Map<MethodNode, Selection> asked = ask(file, classes, unknown.values(), traceable);
      for (Map.Entry<String, MethodNode> sample : unknown.entrySet()) {
        answers.put(sample.getKey(), asked.getOrDefault(sample.getValue(), Selection.END));
      }
    }
    for (Map.Entry<MethodNode, String> method : shapes.entrySet()) {
      Selection answer = requireNonNull(answers.get(method.getValue()));
      // The method that stood for this shape may have been marked @Traced.
      if (tracesWhatIsDeclared
          || answer.namesOf(Selection.Kind.SELECT).stream()
              .anyMatch(aspect -> aspect.startsWith(TraceScope.OPTION_ASPECT))) {
        selected.put(method.getKey(), answer);
      }
    }
  }

  /** All that the pointcuts of these options can tell of a method. */
  private static String shapeOf(MethodNode method, List<TraceScope> scopes) {
    StringBuilder shape = new StringBuilder();
    for (TraceScope scope : scopes) {
      shape
          .append(' ')
          .append(scope.aspectName)
          .append(requireNonNull(scope.pattern).matchesMethod(method.name) ? '+' : '-');
    }
    if (method.name.equals("<init>")) {
      shape.append(method.name);
    } else if (method.name.equals("toString")
        || method.name.equals("hashCode")
        || method.name.equals("equals")) {
      shape.append(method.name).append(method.desc);
    }
    return shape.toString();
  }

  private Map<MethodNode, Selection> ask(
      ClassFile file, ClassFiles classes, Collection<MethodNode> shown, Set<MethodNode> traceable)
      throws IOException {
    Map<String, MethodNode> stubs =
        weaver.weave(file.name, Skeleton.of(file.outline(), shown, traceable, classes));
    Map<MethodNode, Selection> selections = new LinkedHashMap<>();
    for (MethodNode method : shown) {
      MethodNode stub = stubs.get(method.name + method.desc);
      try {
        if (stub != null && stub.instructions.size() > 0) {
          selections.put(method, SelectionReader.read(stub));
        }
      } catch (UntraceableMethod e) {
        e.report(file, method);
      }
    }
    return selections;
  }
}
