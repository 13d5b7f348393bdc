package io.lazylog.weaver.classfile;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Translates between the indexes of a parsed method and the offsets in its code. */
public final class CodeOffsets {
  /** A label, frame or line has the offset of the instruction after it. */
  private final int[] byIndex;

  /** The method must have one instruction for each that was parsed. */
  public CodeOffsets(RawCode code, MethodNode method) {
    byIndex = new int[method.instructions.size() + 1];
    int index = 0;
    int instruction = 0;
    for (AbstractInsnNode node : method.instructions) {
      byIndex[index++] = code.offset(instruction);
      instruction += node.getOpcode() < 0 ? 0 : 1;
    }
    byIndex[index] = code.offset(instruction);
  }

  public int offsetOf(int index) {
    return byIndex[index];
  }

  /** The index of the instruction that covers this offset. */
  public int indexAt(int offset) {
    int low = 0;
    for (int high = byIndex.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (byIndex[middle] <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
