package io.lazylog.weaver.proof;

import io.lazylog.runtime.flow.ThreadFlow;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.runtime.proof.Prover;
import io.lazylog.runtime.proof.Term;
import io.lazylog.runtime.support.Privileged;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Shows that a call would do nothing, by running it dry for every kind of message that it tells
 * apart.
 */
public final class DryRunProver extends Prover {
  private static final ThreadLocal<Boolean> PROVING = new ThreadLocal<>();

  /** To be called before a guard that may need it can run. */
  public static void offer() {
    if (Prover.installed() == null) {
      new DryRunProver().install();
    }
  }

  @Override
  public Proof prove(Class<?> type, CalledMethod method, @Nullable Object[] operands) {
    Premises premises = new Premises();
    ThreadFlow thread = ThreadFlow.current();
    // Reading class files runs the loader's code, which may log, and may itself be traced.
    boolean isNested = PROVING.get() != null;
    boolean wasBusy = thread.pause();
    try {
      PROVING.set(true);
      premises.proof.metTest = isNested;
      premises.proof.mayAct =
          isNested || Privileged.get(() -> mayAct(type, method, operands, premises));
    } finally {
      PROVING.set(isNested ? true : null);
      thread.resume(wasBusy);
    }
    return premises.proof;
  }

  private static boolean mayAct(
      Class<?> type, CalledMethod method, @Nullable Object[] operands, Premises premises) {
    try {
      MethodInsnNode call =
          new MethodInsnNode(
              method.isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
              method.owner,
              method.name,
              method.descriptor);
      LoadedClass loaded = LoadedClass.of(type);
      do {
        new DryRun(loaded, premises, 0)
            .enter(call, loaded.load(method.owner), symbolsOf(method, operands));
      } while (premises.startAnotherRun());
      return false;
    } catch (ReflectiveOperationException
        | AnalyzerException
        | RuntimeException
        | LinkageError
        | StackOverflowError effectOrUnreadable) {
      return true;
    }
  }

  private static List<Symbol> symbolsOf(CalledMethod method, @Nullable Object[] operands) {
    List<Type> types = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(method.descriptor)));
    if (!method.isStatic) {
      types.add(0, Type.getObjectType(method.owner));
    }
    List<Symbol> symbols = new ArrayList<>();
    for (Type type : types) {
      int given = method.guardOperandAt(symbols.size());
      symbols.add(
          given < 0
              ? Symbol.open(type)
              : Symbol.of(Term.operand(given, operands[given], type.getSort() < Type.ARRAY), type));
    }
    return symbols;
  }
}
