package io.lazylog.weaver.defer.extent;

import io.lazylog.weaver.api.LevelNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.defer.calls.LogNames;
import io.lazylog.weaver.defer.calls.Operands;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Tells a {@code catch} that is there for a log statement from one that is there for other work.
 */
public final class Catches {
  private Catches() {}

  /**
   * Whether one waits for these instructions to fail, as a facade's does that warns of a bad
   * format. Skipping them would lose what it does then.
   */
  public static boolean waitFor(CodeFlow flow, int first, int end) {
    for (TryCatchBlockNode block : Instructions.blocksAround(flow.method, first)) {
      if (block.type != null
          && ((block.type.startsWith("java/util/") && block.type.contains("Format"))
              || isInLogMethod(flow)
              || (formats(flow, first, end) && !coversOtherWork(flow, block, first, end)))
          && !closesResource(flow, block)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInLogMethod(CodeFlow flow) {
    return LogNames.soundsLikeLogging(flow.method.name) && Operands.takesMessage(flow.method.desc);
  }

  private static boolean formats(CodeFlow flow, int first, int end) {
    for (int i = first; i < end; i++) {
      if (flow.at(i) instanceof MethodInsnNode
          && ((MethodInsnNode) flow.at(i)).name.startsWith("format")) {
        return true;
      }
    }
    return false;
  }

  /** A compiler splits a {@code try} at each jump out of it, so all its parts are searched. */
  private static boolean coversOtherWork(
      CodeFlow flow, TryCatchBlockNode block, int first, int end) {
    for (TryCatchBlockNode part : flow.method.tryCatchBlocks) {
      for (int i = flow.indexOf(part.start);
          part.handler == block.handler && i < flow.indexOf(part.end);
          i++) {
        if ((i < first || i >= end) && isWork(flow.at(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isWork(AbstractInsnNode node) {
    if (!(node instanceof MethodInsnNode)) {
      return false;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    return !LogNames.soundsLikeLogging(call.name)
        && !LevelNames.soundsLikeLevelCheck(call.name)
        && !call.name.startsWith("getLog")
        && !call.name.equals("toString")
        && !call.owner.startsWith("java/lang/String");
  }

  /** What compilers write for a {@code try} with resources only passes the exception on. */
  private static boolean closesResource(CodeFlow flow, TryCatchBlockNode block) {
    for (int i = flow.indexOf(block.handler);
        block.type.equals("java/lang/Throwable") && i < flow.size();
        i++) {
      String called =
          flow.at(i) instanceof MethodInsnNode ? ((MethodInsnNode) flow.at(i)).name : "";
      if (called.equals("addSuppressed") || called.equals("closeFinally")) {
        return true;
      }
    }
    return false;
  }
}
