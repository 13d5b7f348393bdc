package io.lazylog.weaver.classfile;

import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;

/** How many operand stack slots an instruction takes and leaves. See JVMS 6.5. */
public final class StackSlots {
  // One digit per opcode, twenty to a row. Those that depend on a descriptor are worked out below.
  private static final String POPPED =
      "00000000000000000000"
          + "00000000000000000000"
          + "00000022222222121210"
          + "00000000000000000003"
          + "43433331212323422424"
          + "24242424242424241212"
          + "23232324242401112221"
          + "11222111422441111112"
          + "22222220001112121000"
          + "00000000111111110011";
  private static final String PUSHED =
      "01111111122111221100"
          + "01212100000000000000"
          + "00000012121111000000"
          + "00000000000000000000"
          + "00000000023445621212"
          + "12121212121212121212"
          + "12121212121202121121"
          + "22121111111110000000"
          + "00000000100000000000"
          + "00000001111011000100";

  private StackSlots() {}

  public static int popped(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode) {
      int withReceiver = Type.getArgumentsAndReturnSizes(((MethodInsnNode) instruction).desc) >> 2;
      return opcode == Opcodes.INVOKESTATIC ? withReceiver - 1 : withReceiver;
    }
    switch (opcode) {
      case -1:
        return 0;
      case Opcodes.INVOKEDYNAMIC:
        return (Type.getArgumentsAndReturnSizes(((InvokeDynamicInsnNode) instruction).desc) >> 2)
            - 1;
      case Opcodes.GETFIELD:
        return 1;
      case Opcodes.PUTSTATIC:
        return fieldSize(instruction);
      case Opcodes.PUTFIELD:
        return 1 + fieldSize(instruction);
      case Opcodes.MULTIANEWARRAY:
        return ((MultiANewArrayInsnNode) instruction).dims;
      default:
        return POPPED.charAt(opcode) - '0';
    }
  }

  public static int pushed(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode) {
      return Type.getArgumentsAndReturnSizes(((MethodInsnNode) instruction).desc) & 3;
    }
    switch (instruction.getOpcode()) {
      case -1:
        return 0;
      case Opcodes.INVOKEDYNAMIC:
        return Type.getArgumentsAndReturnSizes(((InvokeDynamicInsnNode) instruction).desc) & 3;
      case Opcodes.GETSTATIC:
      case Opcodes.GETFIELD:
        return fieldSize(instruction);
      case Opcodes.LDC:
        Object constant = ((LdcInsnNode) instruction).cst;
        if (constant instanceof ConstantDynamic) {
          return ((ConstantDynamic) constant).getSize();
        }
        return constant instanceof Long || constant instanceof Double ? 2 : 1;
      default:
        return PUSHED.charAt(instruction.getOpcode()) - '0';
    }
  }

  private static int fieldSize(AbstractInsnNode instruction) {
    char type = ((FieldInsnNode) instruction).desc.charAt(0);
    return type == 'J' || type == 'D' ? 2 : 1;
  }
}
