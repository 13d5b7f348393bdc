package io.lazylog.weaver.defer.extent;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.LiveLocals;
import io.lazylog.weaver.classfile.StackSlots;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Whole statements in a row, with one way in and one way out, so that a jump can pass over them.
 */
public final class StatementRun {
  private static final String[] THROWN_BY_PLAIN_CODE = {
    "NullPointerException",
    "ClassCastException",
    "ArithmeticException",
    "OutOfBoundsException",
    "NoSuchElementException",
    "IllegalArgumentException",
    "FormatException"
  };

  /** The index of its first instruction, and the one after its last. */
  public final int first;

  public final int end;
  private final CodeFlow flow;

  private StatementRun(CodeFlow flow, int first, int end) {
    this.flow = flow;
    this.first = first;
    this.end = end;
  }

  /**
   * The smallest one that holds these two instructions; null if it would be longer than the limit.
   */
  public static @Nullable StatementRun around(CodeFlow flow, int from, int to, int limit) {
    int first = from;
    int last = to;
    while (first >= 0 && last < flow.size() && last - first <= limit) {
      int[] reach = {first, last};
      if (flow.at(first).getOpcode() < 0 || flow.height(first) != 0) {
        reach[0]--;
      } else if (flow.at(last).getOpcode() < 0
          || flow.floor(last) + StackSlots.pushed(flow.at(last)) != 0) {
        reach[1]++;
      } else {
        followJumps(flow, reach);
      }
      if (reach[0] == first && reach[1] == last) {
        return new StatementRun(flow, first, last + 1);
      }
      first = reach[0];
      last = reach[1];
    }
    return null;
  }

  /**
   * Widens the bounds to the other end of each jump that crosses them, apart from those to the way
   * out.
   */
  private static void followJumps(CodeFlow flow, int[] reach) {
    int last = reach[1];
    for (int i = reach[0]; i <= last; i++) {
      reach[0] = Math.min(reach[0], flow.firstSource(i));
      reach[1] = Math.max(reach[1], flow.lastSource(i));
      for (LabelNode target : Instructions.jumpTargets(flow.at(i))) {
        AbstractInsnNode before = Instructions.previous(target);
        reach[0] = Math.min(reach[0], flow.indexOf(target));
        reach[1] = Math.max(reach[1], before == null ? 0 : flow.indexOf(before));
      }
    }
  }

  /** This one and the statement before it. */
  public @Nullable StatementRun grown(int limit) {
    return around(flow, first - 1, end - 1, limit);
  }

  /** Its statements, each loop or branch as one. */
  public List<StatementRun> statements() {
    List<StatementRun> statements = new ArrayList<>();
    for (int next = end - 1; next >= first; next--) {
      if (flow.at(next).getOpcode() >= 0) {
        StatementRun statement = requireNonNull(around(flow, next, next, end - first));
        statements.add(0, statement);
        next = statement.first;
      }
    }
    return statements;
  }

  /** Whether no jump passes over this instruction. */
  boolean isSureToReach(int index) {
    for (int i = first; i < index; i++) {
      for (LabelNode target : Instructions.jumpTargets(flow.at(i))) {
        if (flow.indexOf(target) > index) {
          return false;
        }
      }
    }
    return true;
  }

  public boolean contains(int index) {
    return first <= index && index < end;
  }

  /** The locals that it stores to. */
  public BitSet storedSlots() {
    return LiveLocals.storedIn(flow.method.instructions, first, end);
  }

  /** Whether a {@code try} or {@code synchronized} block begins or ends inside it. */
  public boolean crossesTry() {
    for (TryCatchBlockNode block : flow.method.tryCatchBlocks) {
      if (contains(flow.indexOf(block.start)) || contains(flow.indexOf(block.end))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a {@code catch} around it expects what plain code throws, and so may count on that. */
  public boolean isExpectedToThrow() {
    for (TryCatchBlockNode block : Instructions.blocksAround(flow.method, first)) {
      if (block.type != null && isThrownByPlainCode(block.type)) {
        return true;
      }
    }
    return Catches.waitFor(flow, first, end);
  }

  private static boolean isThrownByPlainCode(String type) {
    for (String ending : THROWN_BY_PLAIN_CODE) {
      if (type.endsWith(ending)) {
        return type.startsWith("java/");
      }
    }
    return false;
  }

  /** The indexes of its jumps back. */
  public List<Integer> loopEnds() {
    List<Integer> ends = new ArrayList<>();
    for (int i = first; i < end; i++) {
      for (LabelNode target : Instructions.jumpTargets(flow.at(i))) {
        if (flow.indexOf(target) < i) {
          ends.add(i);
        }
      }
    }
    return ends;
  }
}
