package io.lazylog.weaver.classfile;

import java.util.Arrays;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns expanded frames into differences (JVMS 4.7.4). ASM would do the same, but only after
 * parsing and interning each type of each frame, which is a good part of rewriting a class.
 */
final class FrameCompressor extends MethodVisitor {
  private static final int MAX_CHANGED_LOCALS = 3;

  private Object[] previous;

  FrameCompressor(MethodVisitor writer, String owner, MethodNode method) {
    super(Opcodes.ASM9, writer);
    previous = Frames.entries(Frames.atEntry(owner, method)).toArray();
    if (method.name.equals("<init>")) {
      previous[0] = Opcodes.UNINITIALIZED_THIS;
    }
  }

  @Override
  public void visitFrame(
      int type, int localCount, Object[] locals, int stackCount, Object[] stack) {
    int added = localCount - previous.length;
    boolean isSimilar = Math.abs(added) <= MAX_CHANGED_LOCALS;
    for (int i = 0; isSimilar && i < localCount && i < previous.length; i++) {
      isSimilar = locals[i].equals(previous[i]);
    }
    if (isSimilar && added == 0 && stackCount <= 1) {
      super.visitFrame(
          stackCount == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1, 0, null, stackCount, stack);
    } else if (isSimilar && added > 0 && stackCount == 0) {
      super.visitFrame(
          Opcodes.F_APPEND,
          added,
          Arrays.copyOfRange(locals, previous.length, localCount),
          0,
          null);
    } else if (isSimilar && stackCount == 0) {
      super.visitFrame(Opcodes.F_CHOP, -added, null, 0, null);
    } else {
      super.visitFrame(Opcodes.F_FULL, localCount, locals, stackCount, stack);
    }
    previous = Arrays.copyOf(locals, localCount);
  }
}
