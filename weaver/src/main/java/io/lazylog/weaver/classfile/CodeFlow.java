package io.lazylog.weaver.classfile;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A method's instructions by index, with the stack height before each and the jumps between. */
public final class CodeFlow {
  /** The height of an instruction that nothing reaches. */
  public static final int UNREACHABLE = -1;

  public final MethodNode method;
  private final AbstractInsnNode[] code;
  private final int[] heights;
  private final int[] floors;
  private final int[] firstSource;
  private final int[] lastSource;

  /** Valid until the method's instructions are changed. */
  public CodeFlow(MethodNode method) {
    this.method = method;
    code = method.instructions.toArray();
    heights = new int[code.length];
    floors = new int[code.length];
    firstSource = new int[code.length];
    lastSource = new int[code.length];
    Arrays.fill(heights, UNREACHABLE);
    Arrays.fill(floors, UNREACHABLE);
    Arrays.fill(firstSource, Integer.MAX_VALUE);
    Arrays.fill(lastSource, -1);
    Deque<Integer> pending = new ArrayDeque<>();
    reach(0, 0, pending);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      firstSource[indexOf(block.handler)] = -1;
      reach(indexOf(block.handler), 1, pending);
    }
    while (!pending.isEmpty()) {
      follow(pending.pop(), pending);
    }
  }

  public int size() {
    return code.length;
  }

  public AbstractInsnNode at(int index) {
    return code[index];
  }

  public int indexOf(AbstractInsnNode node) {
    return method.instructions.indexOf(node);
  }

  /** In slots, before the instruction runs. */
  public int height(int index) {
    return heights[index];
  }

  /** The lowest that the stack gets while the instruction runs. */
  public int floor(int index) {
    return floors[index];
  }

  /** The earliest instruction that jumps here: -1 for a handler, the largest int for none. */
  public int firstSource(int index) {
    return firstSource[index];
  }

  /** The latest instruction that jumps here, or -1. */
  public int lastSource(int index) {
    return lastSource[index];
  }

  /** What pushed an operand of a call, counted from its first; null if paths differ. */
  public @Nullable AbstractInsnNode producer(int call, int operandSlot) {
    int slot = floor(call) + operandSlot;
    for (int i = call - 1; i >= 0 && heights[i] != UNREACHABLE; i--) {
      if (code[i].getOpcode() >= 0 && floor(i) <= slot) {
        return lastSource[i + 1] < 0 ? code[i] : null;
      }
    }
    return null;
  }

  private void follow(int start, Deque<Integer> pending) {
    for (int i = start; ; i++) {
      int opcode = code[i].getOpcode();
      floors[i] = heights[i] - StackSlots.popped(code[i]);
      int after = floors[i] + StackSlots.pushed(code[i]);
      List<LabelNode> targets = Instructions.jumpTargets(code[i]);
      for (int n = 0; n < targets.size(); n++) {
        int target = indexOf(targets.get(n));
        firstSource[target] = Math.min(firstSource[target], i);
        lastSource[target] = Math.max(lastSource[target], i);
        reach(target, after, pending);
      }
      if (after < 0) {
        throw new IllegalArgumentException("the stack underflows in " + method.name);
      }
      if (!Instructions.fallsThrough(opcode)
          || i + 1 == code.length
          || heights[i + 1] != UNREACHABLE) {
        return;
      }
      heights[i + 1] = opcode == Opcodes.JSR ? after - 1 : after;
    }
  }

  private void reach(int index, int height, Deque<Integer> pending) {
    if (heights[index] == UNREACHABLE) {
      heights[index] = height;
      pending.push(index);
    }
  }
}
