package io.lazylog.weaver.defer.calls;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.api.LevelNames;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Picks the calls whose logger is worth reading at run time. That reading decides whether one is
 * skipped; a wrong guess here only costs a guard that always says yes.
 */
public final class Facades {
  private static final int MAX_FORWARDS = 4;

  private final ClassFiles classes;
  private final Set<String> ownChecks = new HashSet<>();

  public Facades(ClassFiles classes) {
    this.classes = classes;
  }

  /**
   * Null if the method is seen to act whatever the level, or has no body and its type neither a
   * level check nor a logger's name.
   */
  @Nullable LogCall read(String owner, DeclaredMethod method) {
    boolean isStatic = method.is(Opcodes.ACC_STATIC);
    Head head = new Head(method, classes, MAX_FORWARDS);
    if (!mayBeIdle(owner, method, 0, head.isTested)) {
      return null;
    }
    LogCall call =
        LogCall.ofFacade(
            new CalledMethod(
                owner,
                method.name,
                method.descriptor,
                isStatic,
                Arrays.copyOf(new int[] {0, 1, 2}, head.size)),
            Operands.typesOf(method).subList(0, head.size));
    call.ownChecks.addAll(ownChecks);
    return call;
  }

  /**
   * The name of a method such as {@code isDebugEnabled}, preferring that of the level; null if the
   * type has none.
   */
  public @Nullable String levelCheckOf(String type, @Nullable String level) {
    String found = null;
    for (ClassFile file : classes.filesUpToJdk(type)) {
      for (DeclaredMethod method : file.methods()) {
        if (method.descriptor.endsWith(")Z") && LevelNames.soundsLikeLevelCheck(method.name)) {
          if (level == null || level.equals(LevelNames.levelAskedBy(method.name))) {
            return method.name;
          }
          found =
              found == null || LevelNames.levelAskedBy(method.name) == null ? method.name : found;
        }
      }
    }
    return found;
  }

  /** Whether some way through the method returns with nothing plainly done. */
  private boolean mayBeIdle(String owner, DeclaredMethod method, int depth, boolean isGivenLevel) {
    if (!method.hasBody()) {
      return levelCheckOf(owner, null) != null
          || (LogNames.soundsLikeLogger(owner)
              && (depth > 0
                  || LevelNames.isUsuallyOff(method.name)
                  || Head.choosesLevel(Type.getArgumentTypes(method.descriptor)[0], classes)));
    }
    InsnList code = method.sharedBody().instructions;
    // An empty method that can be overridden is a hook, unless its type is a logger.
    if (method.is(Opcodes.ACC_SYNCHRONIZED)
        || (method.codeSize() == 1
            && method.isOverridable()
            && levelCheckOf(owner, null) == null)) {
      return false;
    }
    Set<AbstractInsnNode> seen = new HashSet<>();
    Deque<AbstractInsnNode> pending = new ArrayDeque<>();
    boolean readsState = method.codeSize() == 1 || isGivenLevel;
    for (AbstractInsnNode node = code.getFirst(); node != null; node = pending.poll()) {
      // With nothing to go by but the message, it cannot be shown to be idle.
      if (Instructions.isReturn(node.getOpcode()) && readsState) {
        return true;
      }
      if (!readsState && readsState(node)) {
        readsState = true;
        seen.clear();
      }
      MethodInsnNode call = node instanceof MethodInsnNode ? (MethodInsnNode) node : null;
      if (depth == 0
          && call != null
          && call.desc.equals("()Z")
          && call.owner.equals(method.owner.name)) {
        ownChecks.add(call.name);
      }
      if (seen.add(node) && !plainlyActs(node, depth)) {
        pending.addAll(Instructions.jumpTargets(node));
        if (Instructions.fallsThrough(node.getOpcode()) && node.getNext() != null) {
          pending.add(node.getNext());
        }
      }
    }
    return false;
  }

  private static boolean readsState(AbstractInsnNode node) {
    return node instanceof MethodInsnNode
        ? !((MethodInsnNode) node).owner.startsWith("java/lang/String")
            && !((MethodInsnNode) node).owner.startsWith("java/io/")
        : node instanceof FieldInsnNode && !ClassNames.isJdk(((FieldInsnNode) node).owner);
  }

  private boolean plainlyActs(AbstractInsnNode node, int depth) {
    int opcode = node.getOpcode();
    if (!(node instanceof MethodInsnNode)) {
      return opcode == Opcodes.PUTFIELD
          || opcode == Opcodes.PUTSTATIC
          || opcode == Opcodes.MONITORENTER;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    if (!call.desc.endsWith(")V")) {
      return Instructions.isFollowedBy(call, Opcodes.POP)
          && !call.owner.startsWith("java/lang/StringBu")
          && !call.owner.equals("java/util/Objects");
    }
    if (call.name.equals("<init>")
        || call.owner.equals(Head.KOTLINS_CHECKS)
        || (Libraries.owns(call.owner)
            && (LogNames.soundsLikeLogging(call.name) || call.owner.endsWith("/LogRecord")))
        || ApiCalls.checkForCall(call.owner, call.name, call.desc, classes) != null) {
      return false;
    }
    DeclaredMethod next =
        depth < MAX_FORWARDS ? classes.resolve(call.owner, call.name, call.desc) : null;
    return next == null || !mayBeIdle(call.owner, next, depth + 1, true);
  }
}
