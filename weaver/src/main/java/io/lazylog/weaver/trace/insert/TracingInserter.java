package io.lazylog.weaver.trace.insert;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.FlowHooks;
import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.trace.describe.MethodSpecs;
import io.lazylog.weaver.trace.select.SelectedMethods;
import io.lazylog.weaver.trace.select.Selection;
import io.lazylog.weaver.trace.select.UntraceableMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds tracing to the selected methods of one loader's classes. A method that cannot take it stays
 * as it was.
 */
public final class TracingInserter {
  private final LinksLocator locator;
  private final MethodSpecs specs;

  public TracingInserter(Options options, LinksLocator locator) {
    this.locator = locator;
    specs = new MethodSpecs(options);
  }

  /**
   * Takes the class with its guards. Returns it with its tracing, or null, and adds the methods
   * that got it to the list.
   */
  public byte @Nullable [] insert(
      SelectedMethods selected, ClassFiles classes, byte[] bytes, List<Location> traced) {
    ClassFile file = selected.file;
    BitSet wanted = new BitSet();
    for (DeclaredMethod method : file.methods()) {
      wanted.set(method.number(), selected.selections.containsKey(method.name + method.descriptor));
    }
    MethodEditor editor = new MethodEditor(bytes);
    Map<Integer, MethodNode> methods = editor.parse(wanted);
    MethodTables tables = describe(selected, classes, methods.values());
    LinkWriter links = new LinkWriter(file.pool, locator);
    for (MethodNode method : new ArrayList<>(methods.values())) {
      try {
        new MethodTracing(
                file, method, selectionOf(selected, method), tables.entryOf(method), links)
            .insert();
      } catch (UntraceableMethod e) {
        giveUp(file, method, e, methods);
      }
    }
    byte[] result = writeWithinLimits(file, bytes, editor, methods);
    Set<Selection> used = new HashSet<>();
    for (MethodNode method : methods.values()) {
      MethodTables.Entry entry = tables.entryOf(method);
      if (entry != null) {
        traced.add(
            new Location(
                file.name,
                method.name,
                file.outline().sourceFile,
                entry.spec.line,
                entry.spec.level.name()));
        used.add(selectionOf(selected, method));
      }
    }
    for (Selection selection : used) {
      selected.markMatched(new HashSet<>(selection.namesOf(Selection.Kind.SELECT)));
    }
    return result;
  }

  private MethodTables describe(
      SelectedMethods selected, ClassFiles classes, Collection<MethodNode> methods) {
    Function<MethodNode, MethodSpec> specOf =
        specs.forClass(selected.file, classes, !selected.proxied.isEmpty());
    MethodTables tables = new MethodTables(locator.isAheadOfTime());
    for (MethodNode method : methods) {
      Selection selection = selectionOf(selected, method);
      if (selection.isUnconditional() || !selection.namesOf(Selection.Kind.SELECT).isEmpty()) {
        MethodSpec spec = specOf.apply(method);
        spec.proxyOf =
            ClassNames.dotted(selected.proxied.getOrDefault(method.name + method.desc, ""));
        spec.scope = selected.failureScopes.get(method.name + method.desc);
        if (spec.scope != null && !spec.scope.isTraced) {
          spec.level = Severity.OFF;
          spec.exceptionLevel = Severity.OFF;
          spec.catchLevel = Severity.OFF;
          FlowHooks.useWithoutAspectJ();
        }
        tables.add(method, spec);
      }
    }
    return tables;
  }

  private static Selection selectionOf(SelectedMethods selected, MethodNode method) {
    return requireNonNull(selected.selections.get(method.name + method.desc));
  }

  private static byte @Nullable [] writeWithinLimits(
      ClassFile file, byte[] before, MethodEditor editor, Map<Integer, MethodNode> methods) {
    while (!methods.isEmpty()) {
      try {
        byte[] result = editor.write(methods);
        if (result.length <= Instructions.HUGE_METHOD
            || !dropTooLongForTheJit(file, before, result, methods)) {
          return result;
        }
      } catch (MethodTooLargeException e) {
        MethodNode method =
            methods.values().stream()
                .filter(m -> m.name.equals(e.getMethodName()) && m.desc.equals(e.getDescriptor()))
                .findFirst()
                .orElseThrow(() -> e);
        giveUp(
            file,
            method,
            new UntraceableMethod("it would be too long for the JVM (64 KB)"),
            methods);
      }
    }
    return null;
  }

  /** Such a method would be interpreted for good, even with tracing off. */
  private static boolean dropTooLongForTheJit(
      ClassFile file, byte[] before, byte[] after, Map<Integer, MethodNode> methods) {
    RawMethods traced = new RawMethods(new ConstantPool(after));
    int count = methods.size();
    for (Map.Entry<Integer, MethodNode> method : new HashMap<>(methods).entrySet()) {
      if (traced.codeSize(method.getKey()) > Instructions.HUGE_METHOD
          && new RawMethods(new ConstantPool(before)).codeSize(method.getKey())
              <= Instructions.HUGE_METHOD) {
        giveUp(
            file,
            method.getValue(),
            new UntraceableMethod("it would be too long for the JIT (8000 bytes)"),
            methods);
      }
    }
    return methods.size() < count;
  }

  private static void giveUp(
      ClassFile file,
      MethodNode method,
      UntraceableMethod reason,
      Map<Integer, MethodNode> methods) {
    reason.report(file, method);
    methods.values().remove(method);
  }
}
