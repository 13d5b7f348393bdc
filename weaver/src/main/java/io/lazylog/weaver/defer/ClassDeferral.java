package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.RawCode;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.defer.calls.LogCall;
import io.lazylog.weaver.defer.calls.LogCalls;
import io.lazylog.weaver.defer.calls.LogNames;
import io.lazylog.weaver.defer.calls.RecognisedCalls;
import io.lazylog.weaver.defer.checked.CallsNeedingNoGuard;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.script.DynamicCall;
import io.lazylog.weaver.script.ScriptLanguage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds and judges the log statements of one class. Only methods that call a logger are parsed. */
public final class ClassDeferral {
  final ClassFile file;
  final ClassFiles classes;
  final DeferralRules rules;
  final EffectSearch search;
  private final BitSet candidates;
  private final LogCalls calls;
  private final @Nullable ScriptLanguage language;
  private @Nullable String sourceFile;

  /** The candidates are the constants that {@link LogNames} takes for log methods. */
  public ClassDeferral(
      ClassFile file,
      BitSet candidates,
      ClassFiles classes,
      RecognisedCalls recognised,
      DeferralRules rules) {
    this.file = file;
    this.candidates = candidates;
    this.classes = classes;
    this.rules = rules;
    search = new EffectSearch(file, classes, rules);
    calls = new LogCalls(classes, rules.declaredGuards, recognised);
    language = languageOf(file, candidates);
  }

  /** In the order of the class file. Those that are plainly guarded or trivial are left out. */
  public List<Statement> statementsToGuard() {
    return statements(false);
  }

  /** The same guards, and every statement. Most of a framework's are plain, so this is slower. */
  public List<Statement> allStatements() {
    return statements(true);
  }

  /** The calls that look like logging, do work in their arguments, and are not understood. */
  public UnknownLoggers unknownLoggers() {
    ConstantPool pool = file.pool;
    UnknownLoggers unknown = new UnknownLoggers();
    for (int method = 0; language == null && method < file.raw().count(); method++) {
      if (!file.raw().mayCall(method, candidates)) {
        continue;
      }
      RawCode code = file.raw().code(method);
      BitSet plain = CallsNeedingNoGuard.find(code, pool, candidates, new BitSet());
      for (int i = 0; i < code.count(); i++) {
        int target = code.isCall(i) && !plain.get(code.offset(i)) ? code.operand(i) : 0;
        if (candidates.get(target)
            && !calls.recognise(pool, target)
            && !pool.ownerOf(target).equals(file.name)) {
          unknown.note(
              pool.ownerOf(target),
              pool.text(pool.nameOf(target)),
              pool.text(pool.descriptorOf(target)),
              classes);
        }
      }
    }
    return unknown;
  }

  private List<Statement> statements(boolean withPlainOnes) {
    ConstantPool pool = file.pool;
    RawMethods raw = file.raw();
    RawCode[] code = new RawCode[raw.count()];
    BitSet[] plain = new BitSet[raw.count()];
    BitSet wanted = new BitSet();
    if (language != null) {
      candidates.stream().forEach(call -> calls.recognise(pool, call));
    }
    boolean mayLogDynamically = language != null && ScriptStatements.mayBeIn(pool);
    for (int method = 0; method < raw.count(); method++) {
      if (raw.codeSize(method) == 0 || !(mayLogDynamically || raw.mayCall(method, candidates))) {
        continue;
      }
      code[method] = raw.code(method);
      BitSet targets = withPlainOnes ? (BitSet) candidates.clone() : new BitSet();
      plain[method] =
          language != null
              ? new BitSet()
              : CallsNeedingNoGuard.find(code[method], pool, candidates, targets);
      wanted.set(method, language != null || recogniseAny(targets, !withPlainOnes));
    }
    List<Statement> statements = new ArrayList<>();
    if (wanted.isEmpty()) {
      return statements;
    }
    MethodEditor editor = new MethodEditor(pool.bytes);
    Map<Integer, MethodNode> methods = editor.parse(wanted);
    sourceFile = editor.sourceFile();
    for (Map.Entry<Integer, MethodNode> method : methods.entrySet()) {
      int number = method.getKey();
      if (language != null) {
        language.lower(method.getValue());
      }
      statements.addAll(
          new MethodDeferral(this, number, method.getValue(), code[number])
              .statements(plain[number], withPlainOnes));
    }
    // A script's methods have been changed, and a full plan may be kept for long.
    if (language == null && !withPlainOnes) {
      file.keepForNextUse(editor);
    }
    return statements;
  }

  private boolean recogniseAny(BitSet targets, boolean doWork) {
    boolean any = false;
    for (int i = targets.nextSetBit(0); i >= 0; i = targets.nextSetBit(i + 1)) {
      if (calls.recognise(file.pool, i)) {
        any = true;
      } else if (doWork) {
        UnknownLoggers.sayIfFacade(file.pool, i, classes);
      }
    }
    return any;
  }

  private static @Nullable ScriptLanguage languageOf(ClassFile file, BitSet candidates) {
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      if (LogNames.isOfScripts(file.pool, i)) {
        return ScriptLanguage.of(file);
      }
    }
    return null;
  }

  /** What an instruction calls, if that is a log call. */
  @Nullable LogCall logCallAt(CodeFlow flow, int index) {
    return language != null && flow.at(index) instanceof DynamicCall
        ? ScriptStatements.find(language, flow, index)
        : calls.find((MethodInsnNode) flow.at(index), file);
  }

  /** A script's code cannot be shown to be free of effects. */
  boolean looksAtEarlierText() {
    return language == null && rules.mode != DeferMode.OFF;
  }

  Location locate(String method, int line, String level) {
    return new Location(file.name, method, sourceFile, line, level);
  }
}
