package io.lazylog.weaver.proof;

import io.lazylog.runtime.proof.Operations;
import io.lazylog.runtime.proof.Term;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Runs the instructions of one method that neither call nor jump. It reads anything, and writes
 * only to what the run made.
 */
final class DryInstructions {
  private static final String OPERATORS = "+-&|^<>";

  /** The instruction for ints of each operator. That for longs is the next. */
  private static final int[] OPCODES = {
    Opcodes.IADD, Opcodes.ISUB, Opcodes.IAND, Opcodes.IOR, Opcodes.IXOR, Opcodes.ISHL, Opcodes.ISHR
  };

  private final LoadedClass owner;
  private final Premises premises;

  DryInstructions(LoadedClass owner, Premises premises) {
    this.owner = owner;
    this.premises = premises;
  }

  /** An instruction with no result gives any symbol. */
  Symbol run(AbstractInsnNode node, List<Symbol> operands) throws ReflectiveOperationException {
    int opcode = node.getOpcode();
    if (node instanceof FieldInsnNode) {
      return access((FieldInsnNode) node, operands);
    }
    if (node instanceof TypeInsnNode) {
      return onType((TypeInsnNode) node, operands);
    }
    if (opcode <= Opcodes.LDC) {
      return constant(node);
    }
    MayAct.unless(
        opcode != Opcodes.ATHROW
            && opcode != Opcodes.MONITORENTER
            && opcode != Opcodes.MONITOREXIT);
    if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      MayAct.unless(operands.get(0).madeAs != null);
      return Symbol.OPEN;
    }
    if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.MULTIANEWARRAY) {
      return Symbol.made(Object.class);
    }
    int size = Math.max(1, StackSlots.pushed(node));
    Term left = operands.get(0).term;
    Term right = operands.get(operands.size() - 1).term;
    Term result = left == null || right == null ? null : calculate(node, left, right);
    return result != null ? Symbol.of(result, size) : size == 2 ? Symbol.WIDE_OPEN : Symbol.OPEN;
  }

  /** Null for what is left open. */
  private static @Nullable Term calculate(AbstractInsnNode node, Term left, Term right)
      throws ReflectiveOperationException {
    int opcode = node.getOpcode();
    for (int i = 0; i < OPCODES.length; i++) {
      if (opcode == OPCODES[i] || opcode == OPCODES[i] + 1) {
        return Operations.arithmetic(OPERATORS.charAt(i), opcode != OPCODES[i], left, right);
      }
    }
    switch (opcode) {
      case Opcodes.IINC:
        return Operations.arithmetic('+', false, left, Term.number(((IincInsnNode) node).incr));
      case Opcodes.LCMP:
        return Operations.arithmetic('?', false, left, right);
      case Opcodes.I2L:
        return left;
      case Opcodes.ARRAYLENGTH:
        return Operations.lengthOf(left);
      case Opcodes.AALOAD:
      case Opcodes.IALOAD:
        return Operations.elementOf(left, right);
      default:
        return null;
    }
  }

  private static Symbol constant(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    Object loaded = node instanceof LdcInsnNode ? ((LdcInsnNode) node).cst : null;
    Integer number = Instructions.intConstant(node);
    if (number != null) {
      return Symbol.of(Term.number(number), 1);
    }
    if (opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1 || loaded instanceof Long) {
      return Symbol.of(Term.number(loaded == null ? opcode - Opcodes.LCONST_0 : (Long) loaded), 2);
    }
    if (opcode == Opcodes.ACONST_NULL || loaded instanceof String) {
      return Symbol.of(Term.constant(loaded == null ? null : ((String) loaded).intern()), 1);
    }
    return StackSlots.pushed(node) == 2 ? Symbol.WIDE_OPEN : Symbol.OPEN;
  }

  private Symbol access(FieldInsnNode node, List<Symbol> operands)
      throws ReflectiveOperationException {
    Type type = Type.getType(node.desc);
    if (node.getOpcode() == Opcodes.GETSTATIC) {
      return Symbol.of(Term.read(owner.field(node.owner, node.name), null), type);
    }
    Symbol holder = operands.get(0);
    if (node.getOpcode() != Opcodes.GETFIELD) {
      MayAct.unless(node.getOpcode() == Opcodes.PUTFIELD && holder.madeAs != null);
      holder.fields.put(owner.field(node.owner, node.name), operands.get(1));
      return Symbol.OPEN;
    }
    if (holder.term != null) {
      return Symbol.of(Term.read(owner.field(node.owner, node.name), holder.term), type);
    }
    return holder.madeAs == null
        ? Symbol.open(type)
        : holder.fields.getOrDefault(owner.field(node.owner, node.name), Symbol.open(type));
  }

  private Symbol onType(TypeInsnNode node, List<Symbol> operands)
      throws ReflectiveOperationException {
    if (node.getOpcode() == Opcodes.NEW || node.getOpcode() == Opcodes.ANEWARRAY) {
      return Symbol.made(node.getOpcode() == Opcodes.NEW ? owner.load(node.desc) : Object.class);
    }
    Symbol object = operands.get(0);
    if (node.getOpcode() == Opcodes.CHECKCAST) {
      return object;
    }
    Class<?> actual = object.term == null ? object.madeAs : premises.classOf(object.term);
    // Of arrays and lambdas it is known only that the run made them.
    return object.term == null && (actual == null || actual == Object.class)
        ? Symbol.OPEN
        : Symbol.of(
            Term.number(actual != null && owner.load(node.desc).isAssignableFrom(actual) ? 1 : 0),
            1);
  }
}
