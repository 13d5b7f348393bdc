package io.lazylog.weaver.effects.walk;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Runs a stretch of code on {@link Origin}s, and shows each instruction to a policy. */
final class OriginInterpreter extends Interpreter<Origin> {
  private final ArgumentWalker walker;
  private final Policy policy;
  private final MethodNode method;
  private final Map<Integer, Frame<Origin>> atLabels = new HashMap<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private @Nullable Origin returned;
  private @Nullable Origin constructed;

  OriginInterpreter(ArgumentWalker walker, Policy policy, MethodNode method) {
    super(Opcodes.ASM9);
    this.walker = walker;
    this.policy = policy;
    this.method = method;
  }

  /** Runs the instructions from one index up to another. Locals that are not given are foreign. */
  void range(int first, int end, Map<Integer, Origin> locals) {
    Frame<Origin> entry = entryFrame();
    for (Map.Entry<Integer, Origin> local : locals.entrySet()) {
      entry.setLocal(local.getKey(), local.getValue());
    }
    run(entry, first, end);
  }

  /** Runs the whole method, and returns the origin of its result. */
  Origin body(List<Origin> operands) {
    Frame<Origin> entry = entryFrame();
    int slot = 0;
    for (Origin operand : operands) {
      entry.setLocal(slot, operand);
      slot += operand.getSize();
    }
    run(entry, 0, method.instructions.size());
    return returned == null ? Origin.unknown(Type.getReturnType(method.desc)) : returned;
  }

  private Frame<Origin> entryFrame() {
    Frame<Origin> frame = new Frame<>(method.maxLocals, method.maxStack);
    for (int slot = 0; slot < method.maxLocals; slot++) {
      frame.setLocal(slot, Origin.FOREIGN);
    }
    return frame;
  }

  private void run(Frame<Origin> entry, int first, int end) {
    try {
      reach(first, entry);
      while (!pending.isEmpty()) {
        int start = pending.pop();
        runBlock(
            new Frame<>(requireNonNull(atLabels.get(start))),
            start,
            end,
            first == 0 && end == method.instructions.size());
      }
    } catch (AnalyzerException | IndexOutOfBoundsException e) {
      throw new EffectFound("has code that is not understood");
    }
  }

  private void runBlock(Frame<Origin> frame, int start, int end, boolean withHandlers)
      throws AnalyzerException {
    boolean hasNewLocals = true;
    for (int index = start; index < end; index++) {
      AbstractInsnNode node = method.instructions.get(index);
      if (node instanceof LabelNode && index != start) {
        reach(index, frame);
        return;
      }
      if (node.getOpcode() < 0) {
        continue;
      }
      walker.spendStep();
      // A handler sees only the locals, and its range begins and ends with a block.
      if (withHandlers && hasNewLocals) {
        reachHandlers(index, frame);
      }
      hasNewLocals = Instructions.isStore(node.getOpcode()) || Instructions.isConstructorCall(node);
      execute(node, frame);
      for (LabelNode target : Instructions.jumpTargets(node)) {
        reach(method.instructions.indexOf(target), frame);
      }
      if (!Instructions.fallsThrough(node.getOpcode())) {
        return;
      }
      if (node.getOpcode() == Opcodes.JSR) {
        throw new EffectFound("has code that is not understood");
      }
    }
  }

  private void execute(AbstractInsnNode node, Frame<Origin> frame) throws AnalyzerException {
    if (!Instructions.isConstructorCall(node)) {
      frame.execute(node, this);
      return;
    }
    Origin blank =
        frame.getStack(
            frame.getStackSize() - 1 - Type.getArgumentCount(((MethodInsnNode) node).desc));
    frame.execute(node, this);
    for (int i = 0; blank.allocation != null && i < frame.getStackSize(); i++) {
      if (frame.getStack(i).equals(blank)) {
        frame.setStack(i, constructed);
      }
    }
    for (int i = 0; blank.allocation != null && i < frame.getLocals(); i++) {
      if (frame.getLocal(i).equals(blank)) {
        frame.setLocal(i, constructed);
      }
    }
  }

  private void reachHandlers(int index, Frame<Origin> frame) throws AnalyzerException {
    for (TryCatchBlockNode block : Instructions.blocksAround(method, index)) {
      Frame<Origin> caught = new Frame<>(frame);
      caught.clearStack();
      caught.push(Origin.FRESH);
      reach(method.instructions.indexOf(block.handler), caught);
    }
  }

  private void reach(int index, Frame<Origin> frame) throws AnalyzerException {
    Frame<Origin> known = atLabels.get(index);
    if (known == null) {
      atLabels.put(index, new Frame<>(frame));
    }
    if (known == null || known.merge(frame, this)) {
      pending.push(index);
    }
  }

  @Override
  public Origin newValue(@Nullable Type type) {
    return Origin.FRESH;
  }

  @Override
  public Origin newOperation(AbstractInsnNode node) {
    if (node.getOpcode() == Opcodes.NEW) {
      return Origin.allocatedBy((TypeInsnNode) node);
    }
    return node instanceof FieldInsnNode
        ? policy.readField((FieldInsnNode) node, Origin.FOREIGN)
        : plain(node);
  }

  @Override
  public Origin copyOperation(AbstractInsnNode node, Origin value) {
    int opcode = node.getOpcode();
    return Instructions.isLoad(opcode) && opcode != Opcodes.ALOAD
        ? plain(node).with(value.lineage)
        : value;
  }

  @Override
  public Origin unaryOperation(AbstractInsnNode node, Origin value) {
    switch (node.getOpcode()) {
      case Opcodes.CHECKCAST:
        return policy.compute(node, value, Origin.FRESH, value);
      case Opcodes.GETFIELD:
        return policy.readField((FieldInsnNode) node, value);
      case Opcodes.PUTSTATIC:
        return assign(node, Origin.FOREIGN, value);
      default:
        return policy.compute(node, value, Origin.FRESH, plain(node));
    }
  }

  @Override
  public Origin binaryOperation(AbstractInsnNode node, Origin first, Origin second) {
    if (node.getOpcode() == Opcodes.PUTFIELD) {
      return assign(node, first, second);
    }
    return policy.compute(
        node, first, second, node.getOpcode() == Opcodes.AALOAD ? Origin.FOREIGN : plain(node));
  }

  @Override
  public Origin ternaryOperation(AbstractInsnNode node, Origin array, Origin index, Origin value) {
    return assign(node, array, value);
  }

  @Override
  public Origin naryOperation(AbstractInsnNode node, List<? extends Origin> values) {
    List<Origin> operands = new ArrayList<>(values);
    if (node instanceof InvokeDynamicInsnNode) {
      return policy.dynamicCall((InvokeDynamicInsnNode) node, operands);
    }
    if (!(node instanceof MethodInsnNode)) {
      return Origin.FRESH;
    }
    Origin result = policy.call((MethodInsnNode) node, operands);
    constructed = result;
    return result;
  }

  @Override
  public void returnOperation(AbstractInsnNode node, Origin value, Origin expected) {
    returned = returned == null ? value : returned.or(value);
  }

  @Override
  public Origin merge(Origin first, Origin second) {
    return first.or(second);
  }

  private Origin assign(AbstractInsnNode store, Origin target, Origin value) {
    policy.assign(store, target, value, method);
    return Origin.FRESH;
  }

  private static Origin plain(AbstractInsnNode node) {
    return StackSlots.pushed(node) == 2 ? Origin.WIDE : Origin.FRESH;
  }
}
