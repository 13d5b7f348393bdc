package io.lazylog.weaver.defer.calls;

import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Guesses how many of a log method's first operands decide whether it logs. A guard is given those,
 * so they are always evaluated.
 */
public final class Head {
  static final String KOTLINS_CHECKS = "kotlin/jvm/internal/Intrinsics";
  private static final String[] LEVEL_WORDS = {"Level", "Priority", "Severity", "Marker"};

  /** The receiver counts. */
  final int size;

  /** Whether the body was seen to ask one of its arguments. */
  final boolean isTested;

  /** It follows that many log calls, one inside the other. */
  Head(DeclaredMethod method, ClassFiles classes, int forwards) {
    List<Type> operands = Operands.typesOf(method);
    int receivers = method.is(Opcodes.ACC_STATIC) ? 0 : 1;
    int beforeMessage = Operands.countBeforeMessage(operands);
    BitSet tested = new BitSet();
    if (beforeMessage > receivers && method.hasBody()) {
      addTested(method.sharedBody(), tested);
      addForwarded(new CodeFlow(method.sharedBody()), classes, forwards, tested);
    }
    int count = receivers;
    for (int i = receivers; i < beforeMessage; i++) {
      Type type = operands.get(i);
      if ((tested.get(i) && !ClassNames.isJdk(type.getInternalName()))
          || (i == count && (isLogger(type) || choosesLevel(type, classes)))) {
        count = i + 1;
      }
    }
    size = count;
    isTested = !tested.get(receivers, count).isEmpty();
  }

  public static boolean isLogger(Type type) {
    return type.getInternalName().endsWith("Log") || type.getInternalName().endsWith("Logger");
  }

  static boolean choosesLevel(Type type, ClassFiles classes) {
    if (type.getSort() != Type.OBJECT) {
      return type.getSort() <= Type.INT;
    }
    String name = type.getInternalName();
    for (String word : LEVEL_WORDS) {
      if (name.endsWith(word)) {
        return true;
      }
    }
    return !ClassNames.isJdk(name) && classes.isSubtype(name, "java/lang/Enum");
  }

  /** The locals that it loads for its {@code if}s, before it makes anything or acts. */
  private static void addTested(MethodNode body, BitSet tested) {
    BitSet loaded = new BitSet();
    for (AbstractInsnNode node : body.instructions) {
      MethodInsnNode call = node instanceof MethodInsnNode ? (MethodInsnNode) node : null;
      if (call != null && call.owner.equals(KOTLINS_CHECKS)) {
        loaded.clear();
      } else if (node.getOpcode() == Opcodes.NEW
          || node.getOpcode() == Opcodes.INVOKEDYNAMIC
          || (call != null && call.desc.endsWith(")V"))) {
        return;
      } else if (Instructions.isLoad(node.getOpcode())) {
        loaded.set(((VarInsnNode) node).var);
      } else if (!Instructions.jumpTargets(node).isEmpty()) {
        tested.or(loaded);
      }
    }
  }

  /** The locals from which it takes the head of another log call. */
  private static void addForwarded(CodeFlow flow, ClassFiles classes, int forwards, BitSet tested) {
    for (int i = 0; i < flow.size() && forwards > 0; i++) {
      MethodInsnNode call =
          flow.at(i) instanceof MethodInsnNode ? (MethodInsnNode) flow.at(i) : null;
      if (call != null && call.desc.endsWith(")V") && LogNames.soundsLikeLogging(call.name)) {
        DeclaredMethod next = classes.resolve(call.owner, call.name, call.desc);
        int headEnd =
            flow.floor(i) + (next == null ? 1 : new Head(next, classes, forwards - 1).size);
        for (int at = i; at > 0 && flow.height(at) > flow.floor(i); ) {
          if (Instructions.isLoad(flow.at(--at).getOpcode()) && flow.height(at) < headEnd) {
            tested.set(((VarInsnNode) flow.at(at)).var);
          }
        }
      }
    }
  }
}
