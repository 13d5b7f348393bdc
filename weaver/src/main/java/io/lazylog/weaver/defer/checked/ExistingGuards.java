package io.lazylog.weaver.defer.checked;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.api.ApiTypes;
import io.lazylog.weaver.api.LevelNames;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.defer.calls.LogCall;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Knows, for each instruction of a method, which level checks every way to it has passed. */
public final class ExistingGuards {
  private static final Passed NONE = new Passed(null, null, null);

  private final CodeFlow flow;
  private final Map<AbstractInsnNode, Passed> byJump = new HashMap<>();
  private final @Nullable Passed[] passed;

  /** Looks for the checks that may stand before such a call on that type. */
  public ExistingGuards(CodeFlow flow, ClassFiles classes, String owner, LogCall call) {
    this.flow = flow;
    findChecks(classes, owner, call);
    passed = new Passed[byJump.isEmpty() ? 0 : flow.size()];
    if (!byJump.isEmpty()) {
      propagate();
    }
  }

  /**
   * Whether a check of the call's logger, at this level or a more verbose one, comes before an
   * instruction.
   */
  public boolean cover(int instruction, int call, @Nullable String level) {
    String logger = loggerName(flow.producer(call, 0));
    for (Passed guard = passed.length == 0 ? null : passed[instruction];
        guard != null && guard != NONE;
        guard = guard.outer) {
      if ((logger == null || guard.logger == null || logger.equals(guard.logger))
          && (level == null
              || guard.level == null
              || Levels.order(guard.level) <= Levels.order(level))) {
        return true;
      }
    }
    return false;
  }

  private void findChecks(ClassFiles classes, String owner, LogCall logCall) {
    Map<Integer, Passed> byLocal = new HashMap<>();
    for (int i = 0; i < flow.size(); i++) {
      AbstractInsnNode node = flow.at(i);
      Passed guard = null;
      if (node instanceof MethodInsnNode && flow.height(i) != CodeFlow.UNREACHABLE) {
        MethodInsnNode call = (MethodInsnNode) node;
        LevelCheck check = logCall.check != null ? ApiCalls.checkAskedBy(call, classes) : null;
        if (check != null
            || (logCall.check == null && call.owner.equals(owner) && isOwnCheck(call, logCall))) {
          String level =
              check == null ? levelAskedBy(call.name) : check.takesLevel() ? null : check.level;
          boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
          guard =
              new Passed(
                  isStatic ? null : loggerName(flow.producer(i, 0)),
                  level != null || call.desc.startsWith("()")
                      ? level
                      : ApiTypes.levelLoadedBy(flow.producer(i, isStatic ? 0 : 1)),
                  null);
        }
      } else if (node.getOpcode() == Opcodes.ILOAD && !byLocal.isEmpty()) {
        guard = byLocal.get(((VarInsnNode) node).var);
      }
      AbstractInsnNode use = guard == null ? null : Instructions.next(node);
      if (use instanceof JumpInsnNode) {
        byJump.put(use, guard);
      } else if (use != null && use.getOpcode() == Opcodes.ISTORE) {
        byLocal.put(((VarInsnNode) use).var, guard);
        i = flow.indexOf(use);
      } else if (node.getOpcode() == Opcodes.ISTORE) {
        byLocal.remove(((VarInsnNode) node).var);
      }
    }
  }

  /** One that a facade or wrapper has by its name, or that the wrapper itself calls. */
  private static boolean isOwnCheck(MethodInsnNode call, LogCall logCall) {
    return call.desc.equals("()Z")
        ? levelAskedBy(call.name) != null
            || LevelNames.soundsLikeLevelCheck(call.name)
            || logCall.ownChecks.contains(call.name)
        : call.desc.endsWith(")Z") && LevelNames.soundsLikeLevelCheck(call.name);
  }

  /** PostgreSQL's driver asks with {@code logDebug()}. */
  private static @Nullable String levelAskedBy(String name) {
    return name.startsWith("log") ? LevelNames.levelIn(name) : LevelNames.levelAskedBy(name);
  }

  private void propagate() {
    Deque<Integer> pending = new ArrayDeque<>();
    reach(0, NONE, pending);
    while (!pending.isEmpty()) {
      follow(pending.pop(), pending);
    }
  }

  /** Goes on to the next label or jump, since only there can ways meet or part. */
  private void follow(int start, Deque<Integer> pending) {
    Passed before = requireNonNull(passed[start]);
    if (flow.at(start) instanceof LabelNode) {
      for (TryCatchBlockNode block : Instructions.blocksAround(flow.method, start)) {
        reach(flow.indexOf(block.handler), before, pending);
      }
    }
    int index = start;
    while (index + 1 < flow.size()
        && !(flow.at(index + 1) instanceof LabelNode)
        && !(flow.at(index) instanceof JumpInsnNode)
        && Instructions.fallsThrough(flow.at(index).getOpcode())) {
      passed[++index] = before;
    }
    AbstractInsnNode node = flow.at(index);
    Passed check = byJump.get(node);
    Passed after = check == null ? before : new Passed(check.logger, check.level, before);
    for (LabelNode target : Instructions.jumpTargets(node)) {
      reach(flow.indexOf(target), node.getOpcode() == Opcodes.IFNE ? after : before, pending);
    }
    if (Instructions.fallsThrough(node.getOpcode()) && index + 1 < flow.size()) {
      reach(index + 1, node.getOpcode() == Opcodes.IFEQ ? after : before, pending);
    }
  }

  private void reach(int index, Passed guard, Deque<Integer> pending) {
    Passed known = passed[index];
    Passed common = known == null ? guard : known.commonWith(guard);
    if (common != known) {
      passed[index] = common;
      pending.push(index);
    }
  }

  private static @Nullable String loggerName(@Nullable AbstractInsnNode producer) {
    if (producer instanceof FieldInsnNode) {
      return ((FieldInsnNode) producer).name;
    }
    return producer instanceof VarInsnNode ? "#" + ((VarInsnNode) producer).var : null;
  }

  /** A check that was true, inside others. An unknown logger or level is null. */
  private static final class Passed {
    final @Nullable String logger;
    final @Nullable String level;
    final @Nullable Passed outer;

    Passed(@Nullable String logger, @Nullable String level, @Nullable Passed outer) {
      this.logger = logger;
      this.level = level;
      this.outer = outer;
    }

    /** The innermost of these checks that the other way passed too. */
    Passed commonWith(Passed other) {
      for (Passed mine = this; mine != null && mine != NONE; mine = mine.outer) {
        if (other.includesAll(mine)) {
          return mine;
        }
      }
      return NONE;
    }

    private boolean includesAll(Passed checks) {
      Passed wanted = checks;
      for (Passed at = this;
          at != null && at != NONE && wanted != null && wanted != NONE;
          at = at.outer) {
        if (Objects.equals(at.logger, wanted.logger) && Objects.equals(at.level, wanted.level)) {
          wanted = wanted.outer;
        }
      }
      return wanted == NONE;
    }
  }
}
