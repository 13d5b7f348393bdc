package io.lazylog.weaver.api;

import static java.util.Collections.singletonList;

import io.lazylog.weaver.classfile.Instructions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** A jump on the answer of a level check, and the code that depends on it. */
final class Branch {
  private final JumpInsnNode jump;
  private final AbstractInsnNode yes;
  private final AbstractInsnNode no;

  private Branch(JumpInsnNode jump) {
    this.jump = jump;
    boolean jumpsOnNo = jump.getOpcode() == Opcodes.IFEQ;
    yes = jumpsOnNo ? jump.getNext() : jump.label;
    no = jumpsOnNo ? jump.label : jump.getNext();
  }

  /** Null if the answer is used in any other way. */
  static @Nullable Branch at(@Nullable AbstractInsnNode use) {
    return use != null && (use.getOpcode() == Opcodes.IFEQ || use.getOpcode() == Opcodes.IFNE)
        ? new Branch((JumpInsnNode) use)
        : null;
  }

  /** The code between the jump and the first place that all ways from it come to. */
  Set<AbstractInsnNode> bothSides() {
    Set<AbstractInsnNode> all = following();
    for (AbstractInsnNode join : all) {
      if (join instanceof LabelNode) {
        Set<AbstractInsnNode> before = reached(after(jump), join);
        if (!before.contains(jump) && before.stream().noneMatch(node -> after(node).isEmpty())) {
          return before;
        }
      }
    }
    return all;
  }

  Set<AbstractInsnNode> following() {
    return reached(after(jump), null);
  }

  /** What a yes leaves out. */
  Set<AbstractInsnNode> onlyAfterNo() {
    Set<AbstractInsnNode> nodes = reached(singletonList(no), jump);
    nodes.removeAll(reached(singletonList(yes), jump));
    return nodes;
  }

  /** What no way through the method comes to without a yes. Any handler counts as such a way. */
  Set<AbstractInsnNode> onlyAfterYes(MethodNode method) {
    List<AbstractInsnNode> otherWays = new ArrayList<>();
    otherWays.add(method.instructions.getFirst());
    otherWays.add(no);
    method.tryCatchBlocks.forEach(block -> otherWays.add(block.handler));
    Set<AbstractInsnNode> nodes = reached(singletonList(yes), jump);
    nodes.removeAll(reached(otherWays, jump));
    return nodes;
  }

  /** The nearest come first. */
  private static Set<AbstractInsnNode> reached(
      List<AbstractInsnNode> first, @Nullable AbstractInsnNode avoided) {
    Set<AbstractInsnNode> reached = new LinkedHashSet<>();
    Deque<AbstractInsnNode> waiting = new ArrayDeque<>(first);
    while (!waiting.isEmpty()) {
      AbstractInsnNode node = waiting.remove();
      if (!node.equals(avoided) && reached.add(node)) {
        waiting.addAll(after(node));
      }
    }
    return reached;
  }

  private static List<AbstractInsnNode> after(AbstractInsnNode node) {
    List<AbstractInsnNode> next = new ArrayList<>(Instructions.jumpTargets(node));
    if (node.getNext() != null && Instructions.fallsThrough(node.getOpcode())) {
      next.add(node.getNext());
    }
    return next;
  }
}
