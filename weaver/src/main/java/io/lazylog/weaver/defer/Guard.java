package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.link.LinkWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The code that jumps over one call's arguments, and the call, while it could not log. */
final class Guard {
  final ArgumentRange arguments;
  final InsnList code = new InsnList();
  final LabelNode proceed = new LabelNode();
  final LabelNode done = new LabelNode();
  final JumpInsnNode decision = new JumpInsnNode(Opcodes.IFNE, proceed);

  /** The last instruction that is skipped: the call, or the {@code pop} of its result. */
  final AbstractInsnNode last;

  /** How many locals it needs. */
  final int temporaries;

  /** Temporaries start at {@code freeSlot}; {@code counted} is given when skips are reported. */
  Guard(
      ArgumentRange arguments,
      boolean loggerIsStatic,
      String pendingVerdict,
      LinkWriter links,
      int freeSlot,
      @Nullable Location counted) {
    this.arguments = arguments;
    MethodInsnNode call = arguments.call;
    List<Type> head = arguments.logCall.head;
    boolean yieldsBuilder = LogCalls.isBuilderLink(call);
    AbstractInsnNode drop = resultDrop(call);
    last = drop == null ? call : drop;
    // A lone logger stays on the stack, so that the JVM can still say which one was null.
    boolean inPlace = head.size() == 1 && head.get(0).getSort() >= Type.ARRAY;

    temporaries = inPlace ? 0 : head.size();

    for (int i = temporaries - 1; i >= 0; i--) {
      code.add(new VarInsnNode(head.get(i).getOpcode(Opcodes.ISTORE), freeSlot + i));
    }
    for (int operand = 0; operand < 3; operand++) {
      int index = arguments.logCall.headIndexOf(operand);
      if (index < 0 || inPlace) {
        code.add(new InsnNode(index < 0 ? Opcodes.ACONST_NULL : Opcodes.DUP));
      } else {
        Type type = head.get(index);
        code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), freeSlot + index));
        code.add(LinkWriter.box(type.getSort() < Type.ARRAY ? Type.INT_TYPE : type));
      }
    }
    Link test = arguments.logCall.test;
    code.add(
        links.call(
            test == Link.MAY_LOG && loggerIsStatic ? Link.MAY_LOG_STATIC : test,
            arguments.logCall.spec + pendingVerdict));
    code.add(decision);
    if (inPlace && !yieldsBuilder) {
      code.add(new InsnNode(Opcodes.POP));
    }
    if (counted != null) {
      code.add(links.call(Link.COUNT, counted.encode()));
    }
    if (drop == null && returnsNullWhenOff(call)) {
      code.add(new InsnNode(Opcodes.ACONST_NULL));
    }
    code.add(new JumpInsnNode(Opcodes.GOTO, done));
    code.add(proceed);
    for (int i = 0; i < temporaries; i++) {
      code.add(new VarInsnNode(head.get(i).getOpcode(Opcodes.ILOAD), freeSlot + i));
    }
  }

  /** ASM's bound allows for two long jumps, which only a very long statement needs. */
  int maxSize() {
    return Instructions.maxSize(code) - (arguments.callIndex - arguments.first < 1000 ? 7 : 0);
  }

  /** Whether the program uses a result that only the arguments can give. */
  static boolean needsResult(MethodInsnNode call) {
    return !call.desc.endsWith(")V")
        && !LogCalls.isBuilderLink(call)
        && !returnsNullWhenOff(call)
        && resultDrop(call) == null;
  }

  private static boolean returnsNullWhenOff(MethodInsnNode call) {
    return call.name.equals("traceEntry") && !call.desc.endsWith(")V");
  }

  private static @Nullable AbstractInsnNode resultDrop(MethodInsnNode call) {
    if (call.desc.endsWith(")V") || LogCalls.isBuilderLink(call)) {
      return null;
    }
    for (AbstractInsnNode next = call.getNext(); next != null; next = next.getNext()) {
      if (next.getOpcode() == Opcodes.POP) {
        return next;
      }
      // A label may be a jump's target, unless it only marks a line.
      boolean marksLine =
          next instanceof LineNumberNode || next.getNext() instanceof LineNumberNode;
      if (next.getOpcode() >= 0 || next instanceof FrameNode || !marksLine) {
        return null;
      }
    }
    return null;
  }
}
