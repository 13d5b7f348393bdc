package io.lazylog.weaver.api;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.proof.CheckUses;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * What depends on the level checks of one class. In {@code if (log.isDebugEnabled()) log.debug(..);
 * else log.warn(..);} a WARN statement does, which a false yes would take out of the log. An answer
 * that a field keeps may decide anything. One that is passed to other code is not followed, since
 * libraries pass theirs around only to guard more DEBUG statements.
 */
public final class LevelBranches implements CheckUses {
  /** By method name. */
  private final Map<String, List<Check>> checks = new HashMap<>();

  public LevelBranches(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode node : method.instructions) {
        Severity level = levelAskedAt(node);
        if (level != null) {
          checks
              .computeIfAbsent(method.name, any -> new ArrayList<>())
              .add(new Check(level, node, method));
        }
      }
    }
  }

  @Override
  public boolean decidesTheLog(String method, Severity asked, Severity written) {
    return highestIn(method, asked, written).rank >= written.rank;
  }

  @Override
  public boolean needsYes(String method, int line, int checkLine) {
    for (Check check : checks.getOrDefault(method, Collections.emptyList())) {
      if (check.line == checkLine && line >= 0 && check.linesAfterYes.get(line)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean handsAnswerOn(String method) {
    return LevelNames.soundsLikeLevelCheck(method);
  }

  /** Among the statements that depend on a check in that range of levels. OFF if any may. */
  Severity highestIn(String method, Severity from, Severity below) {
    Severity highest = Severity.TRACE;
    for (Check check : checks.getOrDefault(method, Collections.emptyList())) {
      if (check.level.rank >= from.rank && check.level.rank < below.rank) {
        highest = max(highest, check.highest);
      }
    }
    return highest;
  }

  /** Null unless it is a check. One that is given its level is a bridge's, which writes at that. */
  private static @Nullable Severity levelAskedAt(@Nullable AbstractInsnNode node) {
    if (!(node instanceof MethodInsnNode)
        || !((MethodInsnNode) node).desc.endsWith(")Z")
        || !LevelNames.soundsLikeLevelCheck(((MethodInsnNode) node).name)) {
      return null;
    }
    String named = LevelNames.levelAskedBy(((MethodInsnNode) node).name);
    return named != null ? severityOf(named) : constantAt(Instructions.previous(node));
  }

  /** Of a call such as {@code log.warn}, or of the constant in {@code log.log(Level.WARN, ..)}. */
  private static @Nullable Severity levelWrittenAt(AbstractInsnNode node) {
    if (!(node instanceof MethodInsnNode)) {
      return levelAskedAt(Instructions.next(node)) == null ? constantAt(node) : null;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    return call.owner.matches(".*Log[^/]*") && !call.desc.endsWith(")Z")
        ? severityOf(LevelNames.levelIn(call.name.replaceFirst("^at", "")))
        : null;
  }

  private static @Nullable Severity constantAt(@Nullable AbstractInsnNode node) {
    return node instanceof FieldInsnNode && ((FieldInsnNode) node).desc.endsWith("Level;")
        ? severityOf(LevelNames.levelIn(((FieldInsnNode) node).name))
        : null;
  }

  private static @Nullable Severity severityOf(@Nullable String level) {
    return level == null
        ? null
        : Severity.valueOf(
            level
                .replace("SEVERE", "ERROR")
                .replace("FINEST", "TRACE")
                .replaceAll("FINER?", "DEBUG"));
  }

  private static Severity highestAmong(Set<AbstractInsnNode> nodes) {
    return nodes.stream()
        .map(LevelBranches::levelWrittenAt)
        .filter(Objects::nonNull)
        .reduce(Severity.TRACE, LevelBranches::max);
  }

  /** Of the statement whose argument this value is, if it is one's. */
  private static Severity levelTaking(AbstractInsnNode use) {
    AbstractInsnNode node = use;
    while (node != null && !mayLog(node) && !(node instanceof JumpInsnNode)) {
      node = node.getNext();
    }
    return node == null ? Severity.TRACE : highestAmong(Collections.singleton(node));
  }

  /** Such a call may log anything. A constructor stands for the other branch's. */
  private static boolean callsTheProgram(AbstractInsnNode node) {
    return node instanceof MethodInsnNode
        && !Instructions.isConstructorCall(node)
        && levelWrittenAt(node) == null
        && !LevelNames.soundsLikeLevelCheck(((MethodInsnNode) node).name)
        && !((MethodInsnNode) node).owner.startsWith("java/lang/")
        && !Libraries.owns(((MethodInsnNode) node).owner);
  }

  /** A statement, or a call that is not made for its result. */
  private static boolean mayLog(AbstractInsnNode node) {
    return node instanceof MethodInsnNode
        && (levelWrittenAt(node) != null
            || (((MethodInsnNode) node).desc.endsWith(")V")
                && !Instructions.isConstructorCall(node))
            || (Instructions.isFollowedBy(node, Opcodes.POP)
                && !ClassNames.isJdk(((MethodInsnNode) node).owner)));
  }

  private static Severity max(Severity one, Severity other) {
    return one.rank >= other.rank ? one : other;
  }

  private static final class Check {
    final Severity level;
    final int line;
    final BitSet linesAfterYes = new BitSet();
    Severity highest = Severity.TRACE;

    Check(Severity level, AbstractInsnNode call, MethodNode method) {
      this.level = level;
      line = Instructions.lineOf(call);
      AbstractInsnNode use = requireNonNull(Instructions.next(call));
      if (use.getOpcode() != Opcodes.ISTORE) {
        addLinesOf(add(use, method), method);
        return;
      }
      int stores = 0;
      Set<AbstractInsnNode> afterYes = new HashSet<>();
      for (AbstractInsnNode node : method.instructions) {
        if (node instanceof VarInsnNode && ((VarInsnNode) node).var == ((VarInsnNode) use).var) {
          stores += Instructions.isStore(node.getOpcode()) ? 1 : 0;
          if (node.getOpcode() == Opcodes.ILOAD) {
            afterYes.addAll(add(requireNonNull(Instructions.next(node)), method));
          }
        }
      }
      boolean isParameter =
          ((VarInsnNode) use).var
              < (Type.getArgumentsAndReturnSizes(method.desc) >> 2)
                  - ((method.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1);
      if (stores == 1 && !isParameter) {
        addLinesOf(afterYes, method);
      }
    }

    /** Returns the code that runs only after a yes. */
    private Set<AbstractInsnNode> add(AbstractInsnNode use, MethodNode method) {
      Branch branch = Branch.at(use);
      boolean isWrapper = LevelNames.soundsLikeLevelCheck(method.name);
      if (branch == null) {
        boolean isKept = use instanceof FieldInsnNode && StackSlots.pushed(use) == 0;
        boolean isReturned = use.getOpcode() == Opcodes.IRETURN || use.getOpcode() == Opcodes.GOTO;
        highest =
            isKept || (isReturned && !isWrapper) ? Severity.OFF : max(highest, levelTaking(use));
        return Collections.emptySet();
      }
      Set<AbstractInsnNode> sides = branch.bothSides();
      if (branch.onlyAfterNo().stream().anyMatch(LevelBranches::callsTheProgram)) {
        highest = Severity.OFF;
      } else if (sides.stream().anyMatch(LevelBranches::mayLog)) {
        highest = max(highest, highestAmong(sides));
      } else if (!isWrapper) {
        // It works out a value, as in log.error(text, log.isDebugEnabled() ? cause : null).
        Set<AbstractInsnNode> later = branch.following();
        boolean isForElsewhere =
            method.desc.matches(".*\\)(Z|Ljava/lang/(String|Throwable);)")
                && later.stream().allMatch(node -> levelWrittenAt(node) == null);
        highest = isForElsewhere ? Severity.OFF : max(highest, highestAmong(later));
      }
      return branch.onlyAfterYes(method);
    }

    /** A frame tells only its line, so a line with any other call does not count. */
    private void addLinesOf(Set<AbstractInsnNode> afterYes, MethodNode method) {
      BitSet shared = new BitSet();
      int at = -1;
      for (AbstractInsnNode node : method.instructions) {
        at = node instanceof LineNumberNode ? ((LineNumberNode) node).line : at;
        boolean isCall = node instanceof MethodInsnNode || node instanceof InvokeDynamicInsnNode;
        if (at >= 0 && isCall && (at != line || levelAskedAt(node) == null)) {
          (afterYes.contains(node) ? linesAfterYes : shared).set(at);
        }
      }
      linesAfterYes.andNot(shared);
    }
  }
}
