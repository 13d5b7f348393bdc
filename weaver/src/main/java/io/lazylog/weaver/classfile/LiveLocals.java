package io.lazylog.weaver.classfile;

import static java.util.Objects.requireNonNull;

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
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Which locals a method may still read after an instruction. */
public final class LiveLocals {
  private LiveLocals() {}

  /** The locals that the instructions from one index up to another write. */
  public static BitSet storedIn(InsnList code, int first, int end) {
    BitSet slots = new BitSet();
    for (int i = first; i < end; i++) {
      AbstractInsnNode node = code.get(i);
      if (Instructions.isStore(node.getOpcode())) {
        slots.set(((VarInsnNode) node).var, ((VarInsnNode) node).var + StackSlots.popped(node));
      } else if (node instanceof IincInsnNode) {
        slots.set(((IincInsnNode) node).var);
      }
    }
    return slots;
  }

  public static boolean isRead(CodeFlow flow, int from, int slot) {
    return framesUntilOverwritten(flow, from, slot) == null;
  }

  public static boolean areUnusedFrom(CodeFlow flow, int from, BitSet stored) {
    for (int slot = stored.nextSetBit(0); slot >= 0; slot = stored.nextSetBit(slot + 1)) {
      if (isRead(flow, from, slot)) {
        return false;
      }
    }
    return true;
  }

  /** Makes later frames stop promising temporaries that a skipped statement leaves unset. */
  public static void forgetTemporaries(CodeFlow flow, int from, BitSet stored) {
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
      for (TryCatchBlockNode block : Instructions.blocksAround(flow.method, index)) {
        pending.push(flow.indexOf(block.handler));
      }
      for (LabelNode target : Instructions.jumpTargets(node)) {
        pending.push(flow.indexOf(target));
      }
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
}
