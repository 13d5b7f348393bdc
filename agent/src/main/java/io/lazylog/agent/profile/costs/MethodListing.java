package io.lazylog.agent.profile.costs;

import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawCode;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** One method's instructions by their number, with their lines. See JVMS 4.7.3 and 4.7.12. */
final class MethodListing {
  private static final int LAST_LOAD = 45;
  private static final int GOTO = 167;
  private static final int RETURN = 177;
  private static final int GETSTATIC = 178;
  private static final int GETFIELD = 180;
  private static final int INVOKEINTERFACE = 185;
  private static final int INVOKEDYNAMIC = 186;

  private final ConstantPool pool;
  private final RawCode code;
  private final int[] offsets;

  /** 0 where there is none. */
  private final int[] lines;

  MethodListing(ConstantPool pool, RawCode code) {
    this.pool = pool;
    this.code = code;
    offsets = new int[code.count()];
    Arrays.setAll(offsets, code::offset);
    lines = new int[offsets.length];
    readLines();
  }

  int count() {
    return offsets.length;
  }

  int offset(int instruction) {
    return offsets[instruction];
  }

  /** Negative if no instruction starts there. */
  int at(int offset) {
    return Arrays.binarySearch(offsets, offset);
  }

  int line(int instruction) {
    return lines[instruction];
  }

  boolean hasLines() {
    return lines[lines.length - 1] > 0;
  }

  boolean isCall(int instruction) {
    return code.isCall(instruction);
  }

  boolean calls(int instruction, String method) {
    return isCall(instruction) && pool.text(pool.nameOf(code.operand(instruction))).equals(method);
  }

  String ownerCalledBy(int call) {
    return pool.ownerOf(code.operand(call));
  }

  String descriptorCalledBy(int call) {
    return pool.text(pool.descriptorOf(code.operand(call)));
  }

  /** The frame after it may have any name, as that of a lambda's body has. */
  boolean callsInterface(int instruction) {
    return code.opcode(instruction) == INVOKEINTERFACE;
  }

  boolean isDynamic(int instruction) {
    return code.opcode(instruction) == INVOKEDYNAMIC;
  }

  boolean isFetch(int instruction) {
    int opcode = code.opcode(instruction);
    return opcode <= LAST_LOAD || opcode == GETSTATIC || opcode == GETFIELD;
  }

  /** Whether it only fetches a value or goes elsewhere. */
  boolean isFree(int instruction) {
    int opcode = code.opcode(instruction);
    return isFetch(instruction) || opcode == GOTO || opcode == RETURN;
  }

  /** The pool index of the static field that it reads, or 0. */
  int staticFieldReadBy(int instruction) {
    return code.opcode(instruction) == GETSTATIC ? code.operand(instruction) : 0;
  }

  private void readLines() {
    ByteBuffer bytes = ByteBuffer.wrap(pool.bytes);
    int at = code.position(code.count());
    at += 2 + 8 * bytes.getChar(at);
    int attributes = bytes.getChar(at);
    for (at += 2; attributes-- > 0; at += 6 + bytes.getInt(at + 2)) {
      if (pool.text(bytes.getChar(at)).equals("LineNumberTable")) {
        for (int entry = 0; entry < bytes.getChar(at + 6); entry++) {
          int first = at(bytes.getChar(at + 8 + 4 * entry));
          if (first >= 0) {
            lines[first] = bytes.getChar(at + 10 + 4 * entry);
          }
        }
      }
    }
    for (int i = 1; i < lines.length; i++) {
      lines[i] = lines[i] == 0 ? lines[i - 1] : lines[i];
    }
  }
}
