package io.lazylog.weaver.script;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Stands in for an instruction while a method is analysed. It takes and leaves the same stack as a
 * static call.
 */
public final class DynamicCall extends MethodInsnNode {
  /** What the instruction does. */
  public enum Kind {
    /** Calls the method of this name on whatever it is given. */
    METHOD,
    /** The same, on the calling object or class. */
    OWN_METHOD,
    /** Reads a property, or applies an operator. */
    READ,
    /** Does something that the program may need, which the name says. */
    COMMAND,
    /** The compiler's own work: a constant, a variable, a cast. */
    PLUMBING
  }

  public final Kind kind;

  /**
   * Of a method: how many values its receiver takes on the stack, and how many arguments it has.
   */
  public final int receiverSlots;

  public final int argumentCount;

  private DynamicCall(
      Kind kind, String name, String descriptor, int receiverSlots, int argumentCount) {
    super(Opcodes.INVOKESTATIC, "", name, descriptor, false);
    this.kind = kind;
    this.receiverSlots = receiverSlots;
    this.argumentCount = argumentCount;
  }

  public static DynamicCall of(Kind kind, String name, AbstractInsnNode call) {
    return new DynamicCall(kind, name, staticDescriptor(call), 0, 0);
  }

  static DynamicCall ofMethod(
      Kind kind, String name, AbstractInsnNode call, int receiverSlots, int argumentCount) {
    return new DynamicCall(kind, name, staticDescriptor(call), receiverSlots, argumentCount);
  }

  private static String staticDescriptor(AbstractInsnNode node) {
    if (node instanceof InvokeDynamicInsnNode) {
      return ((InvokeDynamicInsnNode) node).desc;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    return call.getOpcode() == Opcodes.INVOKESTATIC
        ? call.desc
        : "(Ljava/lang/Object;" + call.desc.substring(1);
  }
}
