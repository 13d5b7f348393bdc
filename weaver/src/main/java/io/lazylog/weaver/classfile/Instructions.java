package io.lazylog.weaver.classfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Small questions about single instructions. */
public final class Instructions {
  /** HotSpot never compiles a method of more bytes than this. */
  public static final int HUGE_METHOD = 8000;

  private Instructions() {}

  /** The next instruction, passing over labels, line numbers and frames. */
  public static @Nullable AbstractInsnNode next(AbstractInsnNode node) {
    AbstractInsnNode next = node.getNext();
    while (next != null && next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }

  /** The previous instruction, passing over labels, line numbers and frames. */
  public static @Nullable AbstractInsnNode previous(AbstractInsnNode node) {
    AbstractInsnNode previous = node.getPrevious();
    while (previous != null && previous.getOpcode() < 0) {
      previous = previous.getPrevious();
    }
    return previous;
  }

  public static boolean isFollowedBy(AbstractInsnNode node, int opcode) {
    AbstractInsnNode next = next(node);
    return next != null && next.getOpcode() == opcode;
  }

  /** Whether a call is made only for what it does. */
  public static boolean isResultDropped(MethodInsnNode call) {
    return call.desc.endsWith(")V")
        || isFollowedBy(call, Opcodes.POP)
        || isFollowedBy(call, Opcodes.POP2);
  }

  /** Those that an exception at this index comes to, in the JVM's order (JVMS 2.10). */
  public static List<TryCatchBlockNode> blocksAround(MethodNode method, int index) {
    List<TryCatchBlockNode> blocks = new ArrayList<>(0);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (method.instructions.indexOf(block.start) <= index
          && index < method.instructions.indexOf(block.end)) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  public static boolean isConstructorCall(AbstractInsnNode node) {
    return node instanceof MethodInsnNode && ((MethodInsnNode) node).name.equals("<init>");
  }

  public static boolean isReturn(int opcode) {
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  public static boolean isLoad(int opcode) {
    return opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD;
  }

  public static boolean isStore(int opcode) {
    return opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
  }

  /** The constant that an instruction pushes, if that is an int. */
  public static @Nullable Integer intConstant(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
      return opcode - Opcodes.ICONST_0;
    }
    if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
      return ((IntInsnNode) node).operand;
    }
    Object constant = opcode == Opcodes.LDC ? ((LdcInsnNode) node).cst : null;
    return constant instanceof Integer ? (Integer) constant : null;
  }

  /** Pushes a number in as few bytes as possible. */
  public static AbstractInsnNode push(int number) {
    if (number >= -1 && number <= 5) {
      return new InsnNode(Opcodes.ICONST_0 + number);
    }
    return number == (short) number
        ? new IntInsnNode(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number)
        : new LdcInsnNode(number);
  }

  /** The source line of an instruction, or -1. */
  public static int lineOf(AbstractInsnNode node) {
    for (AbstractInsnNode at = node; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode) {
        return ((LineNumberNode) at).line;
      }
    }
    return -1;
  }

  /** Where an instruction can jump, apart from exception handlers. */
  public static List<LabelNode> jumpTargets(AbstractInsnNode node) {
    if (node instanceof JumpInsnNode) {
      return Collections.singletonList(((JumpInsnNode) node).label);
    }
    if (node instanceof TableSwitchInsnNode) {
      return with(((TableSwitchInsnNode) node).labels, ((TableSwitchInsnNode) node).dflt);
    }
    if (node instanceof LookupSwitchInsnNode) {
      return with(((LookupSwitchInsnNode) node).labels, ((LookupSwitchInsnNode) node).dflt);
    }
    return Collections.emptyList();
  }

  public static boolean fallsThrough(int opcode) {
    return !(opcode == Opcodes.GOTO
        || opcode == Opcodes.ATHROW
        || (opcode >= Opcodes.RET && opcode <= Opcodes.RETURN));
  }

  /** An upper bound on the bytes that these instructions take. */
  public static int maxSize(InsnList instructions) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    instructions.accept(size);
    return size.getMaxSize();
  }

  private static List<LabelNode> with(List<LabelNode> cases, LabelNode otherwise) {
    List<LabelNode> all = new ArrayList<>(cases);
    all.add(otherwise);
    return all;
  }
}
