package io.lazylog.weaver.classfile;

import java.util.Arrays;
import org.objectweb.asm.Opcodes;

/** One method's instructions and jumps, read in place. Offsets count from its start. */
public final class RawCode {
  // The length of each opcode's instruction, twenty to a row; 0 where it varies. See JVMS 6.5.
  private static final String LENGTHS =
      "11111111111111112323"
          + "32222211111111111111"
          + "11111111111111222221"
          + "11111111111111111111"
          + "11111111111111111111"
          + "11111111111111111111"
          + "11111111111131111111"
          + "11111111111113333333"
          + "33333333320011111133"
          + "33333553231133110433"
          + "55";
  private static final int ALOAD_0 = 42;
  private static final int ASTORE_0 = 75;
  private static final int WIDE = 196;
  private static final int GOTO_W = 200;

  private final ConstantPool pool;
  private final int start;
  private final int[] offsets;
  private int count;
  private int calls;
  private int switches;
  private int[] jumps = new int[16];
  private int jumpEnds;

  RawCode(ConstantPool pool, int start, int length) {
    this.pool = pool;
    this.start = start;
    offsets = new int[length + 1];
    for (int at = start; at < start + length; at += decode(at)) {
      offsets[count++] = at;
    }
    offsets[count] = start + length;
  }

  public int count() {
    return count;
  }

  /** Dynamic ones too. */
  public int calls() {
    return calls;
  }

  /** What it may grow by when moved: a switch may need more padding, and a jump a longer form. */
  public int mostGrowth(boolean mayJumpFar) {
    return 3 * switches + (mayJumpFar ? 5 * jumpEnds / 2 : 0);
  }

  public int offset(int instruction) {
    return offsets[instruction] - start;
  }

  /** Where it lies in the class file. */
  public int position(int instruction) {
    return offsets[instruction];
  }

  public int opcode(int instruction) {
    return pool.bytes[offsets[instruction]] & 0xff;
  }

  public boolean isCall(int instruction) {
    return opcode(instruction) >= Opcodes.INVOKEVIRTUAL
        && opcode(instruction) <= Opcodes.INVOKEINTERFACE;
  }

  /** The two bytes after the opcode. */
  public int operand(int instruction) {
    return pool.u2(offsets[instruction] + 1);
  }

  /** The local that an {@code aload} reads; -1 for another instruction. */
  public int objectLoadedBy(int instruction) {
    return slotOf(instruction, Opcodes.ALOAD, ALOAD_0);
  }

  /** The local that an {@code astore} writes; -1 for another instruction. */
  public int objectStoredBy(int instruction) {
    return slotOf(instruction, Opcodes.ASTORE, ASTORE_0);
  }

  private int slotOf(int instruction, int opcode, int firstShortForm) {
    int shortForm = opcode(instruction) - firstShortForm;
    if (shortForm >= 0 && shortForm < 4) {
      return shortForm;
    }
    return opcode(instruction) == opcode ? operand(instruction) >> 8 : -1;
  }

  public boolean areSame(int first, int second) {
    int length = offsets[first + 1] - offsets[first];
    for (int i = 0; i < length; i++) {
      if (pool.bytes[offsets[first] + i] != pool.bytes[offsets[second] + i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether a jump from elsewhere lands after the first offset and up to the last. */
  public boolean isEntered(int first, int last) {
    for (int i = 0; i < jumpEnds; i += 2) {
      if (jumps[i + 1] > first && jumps[i + 1] <= last && (jumps[i] < first || jumps[i] > last)) {
        return true;
      }
    }
    return false;
  }

  /** Notes the instruction's jumps, and returns its length. */
  private int decode(int at) {
    int opcode = pool.bytes[at] & 0xff;
    if ((opcode >= Opcodes.IFEQ && opcode <= Opcodes.JSR) || opcode >= Opcodes.IFNULL) {
      jump(at, opcode >= GOTO_W ? pool.u4(at + 1) : (short) pool.u2(at + 1));
    } else if (opcode >= Opcodes.INVOKEVIRTUAL && opcode <= Opcodes.INVOKEDYNAMIC) {
      calls++;
    } else if (opcode == WIDE) {
      return (pool.bytes[at + 1] & 0xff) == Opcodes.IINC ? 6 : 4;
    } else if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
      switches++;
      int table = at + 4 - (at - start) % 4;
      boolean dense = opcode == Opcodes.TABLESWITCH;
      int cases = dense ? pool.u4(table + 8) - pool.u4(table + 4) + 1 : pool.u4(table + 4);
      jump(at, pool.u4(table));
      for (int i = 0; i < cases; i++) {
        jump(at, pool.u4(table + 12 + i * (dense ? 4 : 8)));
      }
      return table - at + (dense ? 12 : 8) + Math.max(0, cases) * (dense ? 4 : 8);
    }
    return LENGTHS.charAt(opcode) - '0';
  }

  private void jump(int source, int distance) {
    if (jumpEnds == jumps.length) {
      jumps = Arrays.copyOf(jumps, 2 * jumpEnds);
    }
    jumps[jumpEnds++] = source - start;
    jumps[jumpEnds++] = source - start + distance;
  }
}
