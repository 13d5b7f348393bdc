package io.lazylog.weaver.locate;

import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawCode;
import io.lazylog.weaver.classfile.RawMethods;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/**
 * Undoes {@link TwinInserter} in a woven class for an analysis, and leaves each offset as it is.
 */
public final class TwinEraser {
  /** What follows the link. */
  private static final int[] CHOICE = {
    Opcodes.DUP, Opcodes.IFNULL, Opcodes.SWAP, Opcodes.POP, Opcodes.CHECKCAST
  };

  private TwinEraser() {}

  /** The class with {@code nop} in place of the added code. Its frames no longer fit. */
  public static byte[] erase(ConstantPool pool) {
    byte[] bytes = pool.bytes.clone();
    RawMethods methods = new RawMethods(pool);
    for (int method = 0; method < methods.count(); method++) {
      RawCode code = methods.codeSize(method) == 0 ? null : methods.code(method);
      for (int i = 0; code != null && i + CHOICE.length < code.count(); i++) {
        if (isChoice(code, i)) {
          eraseAround(code, i, bytes);
        }
      }
    }
    return bytes;
  }

  private static boolean isChoice(RawCode code, int first) {
    return IntStream.range(0, CHOICE.length).allMatch(i -> code.opcode(first + i) == CHOICE[i]);
  }

  private static void eraseAround(RawCode code, int choice, byte[] bytes) {
    int onTwin = choice + CHOICE.length;
    while (onTwin < code.count() && !code.isCall(onTwin)) {
      onTwin++;
    }
    int arguments = onTwin - choice - CHOICE.length;
    // After a goto, a pop and the arguments again.
    int onOwn = onTwin + 3 + arguments;
    int link = choice - 1;
    while (link > 0 && code.opcode(link) != Opcodes.DUP) {
      link--;
    }
    if (onOwn < code.count() && link >= arguments && code.areSame(onTwin, onOwn)) {
      Arrays.fill(bytes, code.position(link - arguments), code.position(onOwn), (byte) Opcodes.NOP);
    }
  }
}
