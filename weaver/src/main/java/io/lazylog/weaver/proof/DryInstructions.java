package io.lazylog.weaver.proof;

import io.lazylog.runtime.proof.Operations;
import io.lazylog.runtime.proof.Term;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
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
 * Runs the instructions of one method that neither call nor jump. The package's description lists
 * what is modelled of each.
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
    if (opcode <= Opcodes.LDC) {
      return constant(node);
    }
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG) {
      return calculate(node, operands.get(0), operands.get(operands.size() - 1));
    }
    if (DryArrays.runs(opcode)) {
      return DryArrays.run(node, operands, owner, premises);
    }
    switch (opcode) {
      case Opcodes.GETSTATIC:
      case Opcodes.GETFIELD:
        return read((FieldInsnNode) node, operands);
      case Opcodes.PUTSTATIC:
      case Opcodes.PUTFIELD:
        return write((FieldInsnNode) node, operands);
      case Opcodes.NEW:
        return make(owner.link(((TypeInsnNode) node).desc));
      case Opcodes.CHECKCAST:
        return cast(operands.get(0), owner.link(((TypeInsnNode) node).desc));
      case Opcodes.INSTANCEOF:
        return Symbol.of(isInstance(operands.get(0), owner.link(((TypeInsnNode) node).desc)));
      case Opcodes.ATHROW:
        MayAct.unless(operands.get(0).isMessageFault, "throws an exception");
        throw new MessageFault();
      case Opcodes.MONITORENTER:
        throw new MayAct("takes a lock");
      default:
        throw new MayAct("has an instruction that is not understood");
    }
  }

  private Symbol calculate(AbstractInsnNode node, Symbol left, Symbol right)
      throws ReflectiveOperationException {
    int opcode = node.getOpcode();
    if (opcode == Opcodes.IDIV
        || opcode == Opcodes.LDIV
        || opcode == Opcodes.IREM
        || opcode == Opcodes.LREM) {
      MayAct.unless(
          right.term != null && premises.compare(right.term, Term.number(0)) != 0,
          "may divide by zero");
    }
    int size = Math.max(1, StackSlots.pushed(node));
    Term result =
        left.term == null || right.term == null ? null : calculate(node, left.term, right.term);
    return result != null
        ? Symbol.of(result, size)
        : size == 2 ? Symbol.OPEN_WIDE_NUMBER : Symbol.OPEN_NUMBER;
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
      case Opcodes.L2I:
        return Operations.arithmetic('+', false, left, Term.number(0));
      default:
        return null;
    }
  }

  private Symbol constant(AbstractInsnNode node) throws ClassNotFoundException {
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
    if (loaded instanceof Type && ((Type) loaded).getSort() != Type.METHOD) {
      return Symbol.of(premises.constant(owner.link(((Type) loaded).getInternalName())), 1);
    }
    MayAct.unless(loaded == null || loaded instanceof Number, "loads a dynamic constant");
    return StackSlots.pushed(node) == 2 ? Symbol.OPEN_WIDE_NUMBER : Symbol.OPEN_NUMBER;
  }

  private Symbol read(FieldInsnNode node, List<Symbol> operands)
      throws ReflectiveOperationException {
    Type type = Type.getType(node.desc);
    Field field = owner.field(node);
    if (operands.isEmpty()) {
      premises.initialise(field.getDeclaringClass());
      return Symbol.of(Term.read(field, null), type);
    }
    Symbol holder = operands.get(0);
    if (holder.term != null) {
      return Symbol.of(premises.succeeds(Term.read(field, holder.term)), type);
    }
    if (holder.isOpen()) {
      premises.mayFailOnTheMessage();
    }
    Symbol written = holder.fields.get(field);
    if (written != null) {
      return written;
    }
    // The run does not see all that the JDK writes to its own objects.
    return holder.isOpen() || LoadedClass.of(field.getDeclaringClass()).isOfJdk()
        ? Symbol.open(type)
        : Symbol.of(type.getSort() < Type.ARRAY ? Term.number(0) : Term.constant(null), type);
  }

  private Symbol write(FieldInsnNode node, List<Symbol> operands)
      throws ReflectiveOperationException {
    Symbol holder = operands.get(0);
    MayAct.unless(
        node.getOpcode() == Opcodes.PUTFIELD && holder.madeAs != null,
        "writes the field " + node.name);
    holder.fields.put(owner.field(node), operands.get(1));
    return Symbol.OPEN_NUMBER;
  }

  private Symbol make(Class<?> type) throws ReflectiveOperationException {
    MayAct.unless(
        !Modifier.isAbstract(type.getModifiers()) && !LoadedClass.of(type).hasFinaliser(),
        "makes a " + type.getName());
    premises.initialise(type);
    return Symbol.made(type);
  }

  private Symbol cast(Symbol object, Class<?> type) throws ReflectiveOperationException {
    if (object.term != null) {
      return Symbol.of(premises.succeeds(Operations.cast(premises.constant(type), object.term)), 1);
    }
    MayAct.unless(owner.isSurelyA(type, object), "may fail to cast to " + type.getName());
    return object;
  }

  private boolean isInstance(Symbol object, Class<?> type) throws ReflectiveOperationException {
    if (!object.isOpen()) {
      Class<?> actual = premises.classOf(object);
      return actual != null && type.isAssignableFrom(actual);
    }
    boolean isInstance = premises.eitherWay();
    if (isInstance) {
      object.types.add(Type.getInternalName(type));
    }
    return isInstance;
  }
}
