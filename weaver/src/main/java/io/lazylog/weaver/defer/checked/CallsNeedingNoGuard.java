package io.lazylog.weaver.defer.checked;

import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.RawCode;
import io.lazylog.weaver.defer.extent.TextCode;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Recognises from the raw bytes the log calls that are plainly guarded or trivial. Most of a
 * framework's are, and neither resolving nor parsing them keeps start-up short.
 */
public final class CallsNeedingNoGuard {
  private static final int LAST_LOAD = 45;

  /** Bounds the look back, which keeps the work linear. */
  private static final int MAX_STATEMENT_LENGTH = 100;

  private CallsNeedingNoGuard() {}

  /** Returns the offsets of the settled ones, and notes what the others call. */
  public static BitSet find(
      RawCode code, ConstantPool pool, BitSet candidates, BitSet unsettledTargets) {
    BitSet settled = new BitSet();
    PlainChecks checks = new PlainChecks(code, pool);
    for (int i = 0; i < code.count(); i++) {
      if (code.isCall(i) && candidates.get(code.operand(i))) {
        int trivial = startIfTrivial(code, i, pool);
        int start = trivial >= 0 ? trivial : checks.startOfCheckAround(i);
        if (start >= 0
            && !mayUseEarlierText(code, start, i, pool)
            && !(trivial >= 0 && mayEndLoopThatOnlyLogs(code, i, pool, candidates))) {
          settled.set(code.offset(i));
        } else {
          unsettledTargets.set(code.operand(i));
        }
      }
    }
    return settled;
  }

  /**
   * Where the statement starts, if receiver and arguments are constants, variables and fields; else
   * -1.
   */
  private static int startIfTrivial(RawCode code, int call, ConstantPool pool) {
    int missing = Type.getArgumentCount(pool.text(pool.descriptorOf(code.operand(call))));
    missing += code.opcode(call) == Opcodes.INVOKESTATIC ? 0 : 1;
    int first = call;
    while (missing > 0 && first > 0) {
      int opcode = code.opcode(--first);
      if ((opcode > Opcodes.NOP && opcode <= LAST_LOAD) || opcode == Opcodes.GETSTATIC) {
        missing--;
      } else if (opcode != Opcodes.GETFIELD) {
        return -1;
      }
    }
    return missing == 0 && !code.isEntered(code.offset(first), code.offset(call)) ? first : -1;
  }

  /**
   * Whether the statement loads a local that was just given a text, a builder, or a value that a
   * compiler put aside.
   */
  private static boolean mayUseEarlierText(RawCode code, int start, int call, ConstantPool pool) {
    BitSet loaded = new BitSet();
    for (int i = start; i < call; i++) {
      int slot = code.objectLoadedBy(i);
      if (slot >= 0) {
        loaded.set(slot);
      }
    }
    for (int i = start - 1;
        !loaded.isEmpty()
            && i >= Math.max(1, start - MAX_STATEMENT_LENGTH)
            && !isWork(code.opcode(i));
        i--) {
      int slot = code.objectStoredBy(i);
      if (slot >= 0 && loaded.get(slot) && mayGiveText(code, i - 1, pool)) {
        return true;
      }
    }
    return false;
  }

  /** No code before such an instruction is skipped with a statement after it. */
  private static boolean isWork(int opcode) {
    return Instructions.isReturn(opcode)
        || opcode == Opcodes.ATHROW
        || opcode == Opcodes.PUTFIELD
        || opcode == Opcodes.PUTSTATIC;
  }

  private static boolean mayGiveText(RawCode code, int instruction, ConstantPool pool) {
    int opcode = code.opcode(instruction);
    if (!code.isCall(instruction)) {
      return opcode == Opcodes.INVOKEDYNAMIC
          || (opcode == Opcodes.CHECKCAST && mayGiveText(code, instruction - 1, pool))
          || (opcode >= Opcodes.ISTORE && opcode < Opcodes.IASTORE)
          || (opcode == Opcodes.GETSTATIC && pool.mentions("Lkotlin/Metadata;"));
    }
    int method = code.operand(instruction);
    return TextCode.isNamedAsMaker(pool.text(pool.nameOf(method)))
        || pool.ownerOf(method).contains("/String")
        || pool.ownerOf(method).startsWith("kotlin/");
  }

  /** Whether a loop ends with the statement, and has no other call without a result. */
  private static boolean mayEndLoopThatOnlyLogs(
      RawCode code, int call, ConstantPool pool, BitSet logCalls) {
    int jump =
        call + 1 < code.count() && code.opcode(call + 1) == Opcodes.IINC ? call + 2 : call + 1;
    int distance =
        jump < code.count() && code.opcode(jump) == Opcodes.GOTO ? (short) code.operand(jump) : 0;
    for (int i = call - 1;
        distance < 0 && i >= 0 && code.offset(i) >= code.offset(jump) + distance;
        i--) {
      if (code.isCall(i)
          && !logCalls.get(code.operand(i))
          && pool.text(pool.descriptorOf(code.operand(i))).endsWith(")V")) {
        return false;
      }
    }
    return distance < 0;
  }
}
