package io.lazylog.weaver.defer.extent;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Tells the code that builds a message from other work, by its shape. Whether it has an effect is
 * another question.
 */
public final class TextCode {
  private static final List<String> BUILDERS =
      Arrays.asList("java/lang/StringBuilder", "java/lang/StringBuffer", "java/util/StringJoiner");

  /** Methods that make a text of their operands, whoever declares them. */
  private static final String[] MAKERS = {
    "format", "join", "concat", "toString", "valueOf", "collect", "repeat"
  };

  private static final List<String> PREPARING_A_LOOP =
      Arrays.asList(
          "iterator", "entrySet", "keySet", "values", "size", "length", "collectionSizeOrDefault");
  private static final String[] PARSERS = {"parse", "valueOf", "decode", "fromString"};
  private static final String INTRINSICS = "kotlin/jvm/internal/Intrinsics";

  private TextCode() {}

  public static boolean isNamedAsMaker(String method) {
    return ClassNames.startsWithAny(method, MAKERS);
  }

  public static boolean makesText(AbstractInsnNode node) {
    if (node instanceof InvokeDynamicInsnNode) {
      return ((InvokeDynamicInsnNode) node)
          .bsm
          .getOwner()
          .equals("java/lang/invoke/StringConcatFactory");
    }
    MethodInsnNode call = node instanceof MethodInsnNode ? (MethodInsnNode) node : null;
    return call != null
        && (BUILDERS.contains(call.owner)
            || (call.desc.endsWith(")Ljava/lang/String;") && isNamedAsMaker(call.name))
            || (call.owner.equals("java/util/stream/Collectors") && call.name.equals("joining")));
  }

  /**
   * Whether a statement with this instruction may still be no more than a loop's or a builder's
   * preparation.
   */
  public static boolean mayPrepare(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode) {
      MethodInsnNode call = (MethodInsnNode) node;
      return PREPARING_A_LOOP.contains(call.name)
          || call.owner.equals(INTRINSICS)
          || (call.name.equals("<init>") && call.owner.equals("java/util/ArrayList"));
    }
    return !(node instanceof InvokeDynamicInsnNode);
  }

  /** Whether an instruction is there for its own sake, as a check that throws is. */
  public static boolean isWork(CodeFlow flow, int index) {
    AbstractInsnNode node = flow.at(index);
    int opcode = node.getOpcode();
    if (!(node instanceof MethodInsnNode)) {
      return Instructions.isReturn(opcode)
          || opcode == Opcodes.ATHROW
          || opcode == Opcodes.PUTFIELD
          || opcode == Opcodes.PUTSTATIC
          || opcode == Opcodes.MONITORENTER
          || opcode == Opcodes.MONITOREXIT
          || opcode == Opcodes.JSR
          || opcode == Opcodes.RET
          || (opcode >= 0 && flow.height(index) == CodeFlow.UNREACHABLE);
    }
    MethodInsnNode call = (MethodInsnNode) node;
    boolean isOnItsOwn = flow.floor(index) == 0 && Instructions.isResultDropped(call);
    // Kotlin's inlined map and filter add to a list of their own, and its forEachIndexed counts.
    boolean isKotlins =
        (call.owner.equals("java/util/Collection") && call.name.equals("add"))
            || call.name.equals("throwIndexOverflow")
            || (call.owner.equals(INTRINSICS)
                && (call.name.equals("checkNotNullExpressionValue")
                    || call.desc.startsWith("(Ljava/lang/Object;Ljava/lang/String;)"))
                && !call.name.endsWith("Parameter"));
    return (isOnItsOwn && !isKotlins && !BUILDERS.contains(call.owner)) || parses(call);
  }

  /** Reading a text as a value also checks it. */
  private static boolean parses(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKESTATIC
        && ClassNames.startsWithAny(call.name, PARSERS)
        && (call.desc.startsWith("(Ljava/lang/String;")
            || call.desc.startsWith("(Ljava/lang/CharSequence;"));
  }

  /**
   * Whether each loop goes through a collection or counts. Another may be waiting for something.
   */
  public static boolean loopsEnd(CodeFlow flow, StatementRun code) {
    boolean castsToIterable = false;
    for (int i = code.first; i < code.end; i++) {
      AbstractInsnNode node = flow.at(i);
      castsToIterable |=
          node.getOpcode() == Opcodes.CHECKCAST
              && ((TypeInsnNode) node).desc.equals("java/lang/Iterable");
      // A bare Iterable may be good for one pass only. Kotlin casts its collections to one.
      if (isCallOf(node, "iterator")
          && !((MethodInsnNode) node).owner.startsWith("java/util/")
          && !(castsToIterable && ((MethodInsnNode) node).owner.equals("java/lang/Iterable"))) {
        return false;
      }
    }
    for (int end : code.loopEnds()) {
      if (!(flow.at(end) instanceof JumpInsnNode)
          || !ends(flow, flow.indexOf(((JumpInsnNode) flow.at(end)).label), end)) {
        return false;
      }
    }
    return true;
  }

  private static boolean ends(CodeFlow flow, int head, int end) {
    // Eclipse's compiler puts the test at the bottom, and enters the loop by a jump to it.
    AbstractInsnNode entry = Instructions.previous(flow.at(head));
    int test =
        entry != null && entry.getOpcode() == Opcodes.GOTO
            ? flow.indexOf(((JumpInsnNode) entry).label)
            : head;
    AbstractInsnNode tested =
        requireNonNull(Instructions.next(flow.at(test > head && test < end ? test : head)));
    boolean iterates = isCallOf(Instructions.next(tested), "hasNext");
    for (int i = head; i < flow.size() && (i <= end || i <= flow.lastSource(head)); i++) {
      AbstractInsnNode node = flow.at(i);
      if (iterates
          ? isCallOf(node, "next")
          : tested.getOpcode() == Opcodes.ILOAD
              && node instanceof IincInsnNode
              && ((IincInsnNode) node).var == ((VarInsnNode) tested).var) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCallOf(@Nullable AbstractInsnNode node, String name) {
    return node instanceof MethodInsnNode && ((MethodInsnNode) node).name.equals(name);
  }
}
