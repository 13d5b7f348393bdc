package io.lazylog.weaver.defer;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Tells the program's variables from a compiler's temporaries, among the locals arguments store.
 */
final class StoredLocals {
  private StoredLocals() {}

  /** Says which variable outlives the statement, if one does. */
  static @Nullable String assignment(CodeFlow flow, ArgumentRange arguments) {
    for (int i = arguments.first; i < arguments.callIndex; i++) {
      AbstractInsnNode node = flow.at(i);
      if (node instanceof IincInsnNode && !arguments.storedSlots.get(((IincInsnNode) node).var)) {
        return describe(nameInScope(flow, arguments.first, ((IincInsnNode) node).var));
      }
    }
    BitSet stored = arguments.storedSlots;
    for (int slot = stored.nextSetBit(0); slot >= 0; slot = stored.nextSetBit(slot + 1)) {
      String name = nameInScope(flow, arguments.first, slot);
      if (name != null || framesUntilOverwritten(flow, arguments.callIndex, slot) == null) {
        return describe(name);
      }
    }
    return null;
  }

  static boolean areUnusedFrom(CodeFlow flow, int from, BitSet stored) {
    for (int slot = stored.nextSetBit(0); slot >= 0; slot = stored.nextSetBit(slot + 1)) {
      if (framesUntilOverwritten(flow, from, slot) == null) {
        return false;
      }
    }
    return true;
  }

  /** Makes later frames stop promising temporaries that a skipped statement leaves unset. */
  static void forgetTemporaries(CodeFlow flow, int from, BitSet stored) {
    for (int slot = stored.nextSetBit(0); slot >= 0; slot = stored.nextSetBit(slot + 1)) {
      for (FrameNode frame : requireNonNull(framesUntilOverwritten(flow, from, slot))) {
        List<Object> slots = Frames.slots(frame.local);
        if (slot < slots.size()) {
          slots.set(slot, Opcodes.TOP);
          Frames.setLocals(frame, slots);
        }
      }
    }
  }

  /** The frames passed on every way from an instruction to a store; null if one reads the slot. */
  private static @Nullable List<FrameNode> framesUntilOverwritten(
      CodeFlow flow, int from, int slot) {
    List<FrameNode> frames = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    pending.push(from);
    while (!pending.isEmpty()) {
      int index = pending.pop();
      if (index == flow.size() || seen.get(index)) {
        continue;
      }
      seen.set(index);
      AbstractInsnNode node = flow.at(index);
      int opcode = node.getOpcode();
      if (opcode == Opcodes.RET
          || (node instanceof IincInsnNode && ((IincInsnNode) node).var == slot)
          || (Instructions.isLoad(opcode) && touches((VarInsnNode) node, slot))) {
        return null;
      }
      if (node instanceof FrameNode) {
        frames.add((FrameNode) node);
      }
      List<LabelNode> next = flow.handlers(index);
      next.addAll(Instructions.jumpTargets(node));
      next.forEach(label -> pending.push(flow.indexOf(label)));
      if (Instructions.fallsThrough(opcode)
          && !(Instructions.isStore(opcode) && touches((VarInsnNode) node, slot))) {
        pending.push(index + 1);
      }
    }
    return frames;
  }

  private static boolean touches(VarInsnNode access, int slot) {
    return access.var <= slot
        && slot < access.var + StackSlots.popped(access) + StackSlots.pushed(access);
  }

  private static @Nullable String nameInScope(CodeFlow flow, int index, int slot) {
    if (flow.method.localVariables != null) {
      for (LocalVariableNode variable : flow.method.localVariables) {
        if (variable.index == slot
            && flow.indexOf(variable.start) <= index
            && index < flow.indexOf(variable.end)) {
          return variable.name;
        }
      }
    }
    return null;
  }

  private static String describe(@Nullable String name) {
    return name == null ? "assigns a local variable" : "assigns the variable " + name;
  }
}
