package io.lazylog.weaver.classfile;

import java.util.BitSet;
import org.objectweb.asm.Opcodes;

/** Looks into the code of a class's methods without parsing it. See JVMS 4.6 and 4.7.3. */
public final class RawMethods {
  private final ConstantPool pool;
  private final int[] starts;
  private final int[] codeStarts;
  private final int end;

  public RawMethods(ConstantPool pool) {
    this.pool = pool;
    int at = pool.membersOffset() + 2;
    for (int fields = pool.u2(at - 2); fields > 0; fields--) {
      at = skipMember(at);
    }
    codeStarts = new int[pool.u2(at)];
    starts = new int[codeStarts.length];
    at += 2;
    for (int i = 0; i < codeStarts.length; i++) {
      starts[i] = at;
      int next = skipMember(at);
      for (at += 8; at < next; at = skipAttribute(at)) {
        if (pool.length(pool.u2(at)) == 4 && pool.hasAt(pool.u2(at), 0, "Code")) {
          codeStarts[i] = at + 14;
        }
      }
    }
    end = at;
  }

  /** Throws if the class file ends before its last attribute does. */
  public void requireComplete() {
    int at = end + 2;
    for (int attributes = pool.u2(end); attributes > 0; attributes--) {
      at = skipAttribute(at);
    }
    if (at > pool.bytes.length) {
      throw new IllegalArgumentException("the class file is cut off");
    }
  }

  /** Methods are numbered in the order of the class file. */
  public int count() {
    return starts.length;
  }

  int access(int method) {
    return pool.u2(starts[method]);
  }

  /** The pool index of its name. */
  int nameOf(int method) {
    return pool.u2(starts[method] + 2);
  }

  /** The pool index of its descriptor. */
  int descriptorOf(int method) {
    return pool.u2(starts[method] + 4);
  }

  public RawCode code(int method) {
    return new RawCode(pool, codeStarts[method], codeSize(method));
  }

  public int codeSize(int method) {
    return codeStarts[method] == 0 ? 0 : pool.u4(codeStarts[method] - 4);
  }

  /** May say yes wrongly, when an operand looks like a call, but never no. */
  public boolean mayCall(int method, BitSet poolIndexes) {
    return mayUse(method, Opcodes.INVOKEVIRTUAL, Opcodes.INVOKEINTERFACE, poolIndexes);
  }

  /** The same for writing an instance field. */
  public boolean mayWrite(int method, BitSet poolIndexes) {
    return mayUse(method, Opcodes.PUTFIELD, Opcodes.PUTFIELD, poolIndexes);
  }

  private boolean mayUse(int method, int firstOpcode, int lastOpcode, BitSet poolIndexes) {
    byte[] bytes = pool.bytes;
    int last = codeStarts[method] + codeSize(method) - 3;
    for (int at = codeStarts[method]; at <= last; at++) {
      int opcode = bytes[at] & 0xff;
      if (opcode >= firstOpcode && opcode <= lastOpcode && poolIndexes.get(pool.u2(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private int skipMember(int member) {
    int at = member + 8;
    for (int attributes = pool.u2(member + 6); attributes > 0; attributes--) {
      at = skipAttribute(at);
    }
    return at;
  }

  private int skipAttribute(int attribute) {
    int length = pool.u4(attribute + 2);
    if (length < 0 || length > pool.bytes.length) {
      throw new IllegalArgumentException("an attribute is longer than its class file");
    }
    return attribute + 6 + length;
  }
}
