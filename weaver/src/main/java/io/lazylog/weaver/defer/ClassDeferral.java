package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.effects.Effects;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.options.Options;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/**
 * The guard pass over one class. Only methods that call a logger are parsed; the rest are copied.
 */
public final class ClassDeferral {
  final ClassFile file;
  final ClassFiles classes;
  final LogCalls calls;
  final LinkWriter links;
  final @Nullable Effects reviewer;
  final boolean countsSkips;

  private final List<Statement> statements = new ArrayList<>();
  private final Options options;
  private final LinksLocator route;
  private @Nullable Effects effects;
  private @Nullable String sourceFile;

  /** With {@code review}, deferred statements are also judged as {@code defer=strict} would. */
  public ClassDeferral(
      ClassFile file, ClassFiles classes, LinksLocator route, Options options, boolean review) {
    this.file = file;
    this.classes = classes;
    calls = new LogCalls(classes, options.guards);
    links = new LinkWriter(file.pool, route);
    this.options = options;
    this.route = route;
    reviewer = review ? new Effects(file.name, classes, DeferMode.STRICT, options.eager) : null;
    countsSkips = options.report != null;
  }

  /** Returns the class with its guards, or null if it needs none. */
  public byte @Nullable [] run(BitSet candidates) {
    ConstantPool pool = file.pool;
    RawMethods raw = file.raw();
    BitSet[] settled = new BitSet[raw.count()];
    BitSet wanted = new BitSet();
    for (int method = 0; method < raw.count(); method++) {
      if (raw.mayCall(method, candidates)) {
        BitSet targets = describesAll() ? (BitSet) candidates.clone() : new BitSet();
        settled[method] = CallsNeedingNoGuard.find(raw.code(method), pool, candidates, targets);
        for (int i = targets.nextSetBit(0); i >= 0; i = targets.nextSetBit(i + 1)) {
          if (calls.recognise(pool, i)) {
            wanted.set(method);
          }
        }
      }
    }
    if (wanted.isEmpty()) {
      return null;
    }
    MethodEditor editor = new MethodEditor(pool.bytes);
    Map<Integer, MethodNode> methods = editor.parse(wanted);
    sourceFile = editor.sourceFile();
    Map<Integer, MethodNode> changed = new HashMap<>();
    for (Map.Entry<Integer, MethodNode> method : methods.entrySet()) {
      if (new MethodDeferral(
              this,
              method.getKey(),
              method.getValue(),
              raw.codeSize(method.getKey()),
              settled[method.getKey()])
          .run(statements)) {
        changed.put(method.getKey(), method.getValue());
      }
    }
    return changed.isEmpty() ? null : editor.write(changed);
  }

  /** The verdicts of the run, in the order of the class file. */
  public List<Statement> statements() {
    return statements;
  }

  Effects effects() {
    if (effects == null) {
      effects = newEffects();
    }
    return effects;
  }

  Effects newEffects() {
    return new Effects(file.name, classes, options.defer, options.eager);
  }

  /** The loader of a class whose verdicts nobody is waiting to read; else null. */
  @Nullable ClassLoader loaderIfVerdictsCanWait() {
    return options.verbose || describesAll() ? null : route.loader();
  }

  /** Whether statements that will not be changed get a verdict too. */
  boolean describesAll() {
    return reviewer != null;
  }

  Location locate(String method, int line, String level) {
    return new Location(file.name, method, sourceFile, line, level);
  }
}
