package io.lazylog.weaver.proof;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.Instructions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * One way through a logger's method, and through all that it calls. It ends with {@link MayAct}, or
 * returns having done nothing.
 */
final class DryRun extends Interpreter<Symbol> {
  private static final int MAX_DEPTH = 32;

  private final LoadedClass owner;
  private final Premises premises;
  private final DryInstructions instructions;
  private final int depth;

  DryRun(LoadedClass owner, Premises premises, int depth) {
    super(Opcodes.ASM9);
    this.owner = owner;
    this.premises = premises;
    this.depth = depth;
    instructions = new DryInstructions(owner, premises);
  }

  /** Runs a call that the owner's code makes, of a method that it finds in the named class. */
  Symbol enter(MethodInsnNode call, Class<?> named, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    LoadedClass.Body body;
    if (call.getOpcode() == Opcodes.INVOKESTATIC || call.getOpcode() == Opcodes.INVOKESPECIAL) {
      body = LoadedClass.of(named).resolve(call.name, call.desc);
    } else {
      Symbol receiver = operands.get(0);
      Class<?> actual = receiver.term == null ? receiver.madeAs : premises.classOf(receiver.term);
      MayAct.unless(actual != null);
      body = LoadedClass.of(named).dispatch(requireNonNull(actual), call.name, call.desc);
    }
    // Without the lock, a change of the level might never be seen.
    MayAct.unless(
        depth < MAX_DEPTH && body.method.hasBody() && !body.method.is(Opcodes.ACC_SYNCHRONIZED));
    // Mockito redefines Object for every mock.
    if (body.owner.type != Object.class) {
      premises.trustFileOf(body.owner.type);
    }
    return new DryRun(body.owner, premises, depth + 1).run(body.method.sharedBody(), operands);
  }

  private Symbol run(MethodNode method, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    Frame<Symbol> frame = new Frame<>(method.maxLocals, method.maxStack);
    int slot = 0;
    for (Symbol operand : operands) {
      frame.setLocal(slot, operand);
      slot += operand.getSize();
    }
    AbstractInsnNode node = method.instructions.getFirst();
    while (!Instructions.isReturn(node.getOpcode())) {
      premises.spendStep();
      LabelNode target = Turns.targetOf(node, frame, premises);
      if (node.getOpcode() >= 0) {
        frame.execute(node, this);
      }
      node = target == null ? node.getNext() : target;
    }
    return node.getOpcode() == Opcodes.RETURN ? Symbol.OPEN : frame.pop();
  }

  private Symbol execute(AbstractInsnNode node, List<Symbol> operands) throws AnalyzerException {
    try {
      if (node instanceof MethodInsnNode) {
        return call((MethodInsnNode) node, operands);
      }
      if (node instanceof InvokeDynamicInsnNode) {
        String factory = ((InvokeDynamicInsnNode) node).bsm.getOwner();
        MayAct.unless(
            factory.equals("java/lang/invoke/StringConcatFactory")
                || factory.equals("java/lang/invoke/LambdaMetafactory"));
        return Symbol.OPEN;
      }
      return Instructions.jumpTargets(node).isEmpty()
          ? instructions.run(node, operands)
          : Symbol.OPEN;
    } catch (ReflectiveOperationException unreadable) {
      throw new MayAct();
    }
  }

  private Symbol call(MethodInsnNode call, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    Symbol result = DeclaredLoggers.resultOf(call, operands, owner, premises);
    result = result != null ? result : UnreadCalls.resultOf(call, operands, owner, premises);
    return result != null ? result : enter(call, owner.load(call.owner), operands);
  }

  @Override
  public Symbol newValue(@Nullable Type type) {
    return Symbol.OPEN;
  }

  @Override
  public Symbol newOperation(AbstractInsnNode node) throws AnalyzerException {
    return execute(node, Collections.emptyList());
  }

  @Override
  public Symbol copyOperation(AbstractInsnNode node, Symbol value) {
    return value;
  }

  @Override
  public Symbol unaryOperation(AbstractInsnNode node, Symbol value) throws AnalyzerException {
    return execute(node, Collections.singletonList(value));
  }

  @Override
  public Symbol binaryOperation(AbstractInsnNode node, Symbol first, Symbol second)
      throws AnalyzerException {
    return execute(node, Arrays.asList(first, second));
  }

  @Override
  public Symbol ternaryOperation(AbstractInsnNode node, Symbol array, Symbol index, Symbol value)
      throws AnalyzerException {
    return execute(node, Arrays.asList(array, index, value));
  }

  @Override
  public Symbol naryOperation(AbstractInsnNode node, List<? extends Symbol> values)
      throws AnalyzerException {
    return execute(node, new ArrayList<>(values));
  }

  @Override
  public void returnOperation(AbstractInsnNode node, Symbol value, Symbol expected) {
    throw new IllegalStateException("a dry run ends before it");
  }

  @Override
  public Symbol merge(Symbol first, Symbol second) {
    throw new IllegalStateException("a dry run takes one way");
  }
}
