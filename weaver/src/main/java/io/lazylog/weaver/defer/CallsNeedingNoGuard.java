package io.lazylog.weaver.defer;

import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawCode;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Recognises from the raw bytes the log calls that are plainly guarded or trivial. Most of a
 * framework's are, and neither resolving nor parsing them keeps start-up short.
 */
final class CallsNeedingNoGuard {
  private static final int ALOAD_0 = 42;
  private static final int LAST_LOAD = 45;

  /** Bounds the look back, which keeps the work linear. */
  private static final int MAX_STATEMENT_LENGTH = 100;

  private CallsNeedingNoGuard() {}

  /**
   * Returns the settled ones, numbering a method's calls in order, and notes what the others call.
   */
  static BitSet find(RawCode code, ConstantPool pool, BitSet candidates, BitSet unsettledTargets) {
    BitSet settled = new BitSet();
    for (int i = 0, number = 0; i < code.count(); number += isCall(code, i++) ? 1 : 0) {
      if (isCall(code, i) && candidates.get(code.operand(i))) {
        if (isGuarded(code, i, pool, candidates) || isTrivial(code, i, pool)) {
          settled.set(number);
        } else {
          unsettledTargets.set(code.operand(i));
        }
      }
    }
    return settled;
  }

  /** Receiver and arguments are constants, variables and fields. */
  private static boolean isTrivial(RawCode code, int call, ConstantPool pool) {
    int missing = Type.getArgumentCount(pool.text(pool.descriptorOf(code.operand(call))));
    missing += code.opcode(call) == Opcodes.INVOKESTATIC ? 0 : 1;
    int first = call;
    while (missing > 0 && first > 0) {
      int opcode = code.opcode(--first);
      if ((opcode > Opcodes.NOP && opcode <= LAST_LOAD) || opcode == Opcodes.GETSTATIC) {
        missing--;
      } else if (opcode != Opcodes.GETFIELD) {
        return false;
      }
    }
    return missing == 0 && !code.isEntered(code.offset(first), code.offset(call));
  }

  /** {@code if (log.isDebugEnabled()) log.debug(...)}, with nothing before it in the block. */
  private static boolean isGuarded(RawCode code, int call, ConstantPool pool, BitSet logCalls) {
    for (int jump = call - 1; jump >= Math.max(2, call - MAX_STATEMENT_LENGTH); jump--) {
      if (isCall(code, jump) && logCalls.get(code.operand(jump))) {
        return false;
      }
      if (code.opcode(jump) == Opcodes.IFEQ
          && isCall(code, jump - 1)
          && asksLevelOf(pool, code.operand(jump - 1), code.operand(call))) {
        int logger =
            code.opcode(jump + 1) == ALOAD_0 && code.opcode(jump + 2) == Opcodes.GETFIELD
                ? jump + 2
                : jump + 1;
        return code.offset(jump) + (short) code.operand(jump) > code.offset(call)
            && code.areSame(jump - 2, logger)
            && !code.isEntered(code.offset(jump), code.offset(call));
      }
    }
    return false;
  }

  private static boolean asksLevelOf(ConstantPool pool, int check, int call) {
    int name = pool.nameOf(check);
    return pool.hasAt(name, pool.length(name) - "Enabled".length(), "Enabled")
        && pool.text(name).equalsIgnoreCase("is" + pool.text(pool.nameOf(call)) + "Enabled")
        && pool.ownerOf(check).equals(pool.ownerOf(call));
  }

  private static boolean isCall(RawCode code, int instruction) {
    return code.opcode(instruction) >= Opcodes.INVOKEVIRTUAL
        && code.opcode(instruction) <= Opcodes.INVOKEINTERFACE;
  }
}
