package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.script.DynamicCall;
import io.lazylog.weaver.script.ScriptLanguage;
import java.util.BitSet;
import java.util.Collections;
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

/** The code that jumps over a log call, and what only serves it, while it could not log. */
final class Guard {
  /** The index of the first instruction that is skipped, and of the first that runs either way. */
  final int first;

  final int resume;

  /** The locals that the skipped code stores to. */
  final BitSet storedSlots;

  final InsnList code = new InsnList();
  final LabelNode proceed = new LabelNode();
  final LabelNode done = new LabelNode();
  final JumpInsnNode decision = new JumpInsnNode(Opcodes.IFNE, proceed);

  /**
   * The last instruction that is skipped: the call, the {@code pop} of its result, or the end of
   * its loop.
   */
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
    first = arguments.first;
    resume = arguments.callIndex;
    storedSlots = arguments.storedSlots;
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
    code.add(
        links.call(
            linkOf(arguments.logCall, loggerIsStatic), arguments.logCall.spec + pendingVerdict));
    code.add(decision);
    if (inPlace && !yieldsBuilder) {
      code.add(new InsnNode(Opcodes.POP));
    }
    if (counted != null) {
      code.add(links.call(Link.COUNT, counted.encode()));
    }
    ScriptLanguage language = arguments.logCall.language;
    if (drop == null && (language != null || returnsNullWhenOff(call))) {
      code.add(language == null ? new InsnNode(Opcodes.ACONST_NULL) : language.pushNothing());
    }
    code.add(new JumpInsnNode(Opcodes.GOTO, done));
    code.add(proceed);
    for (int i = 0; i < temporaries; i++) {
      code.add(new VarInsnNode(head.get(i).getOpcode(Opcodes.ILOAD), freeSlot + i));
    }
  }

  /**
   * A guard that fetches the call's head itself, since it comes before the call's own statement.
   */
  Guard(
      CodeFlow flow,
      EarlierText.Found text,
      LogCall call,
      boolean loggerIsStatic,
      LinkWriter links,
      @Nullable Location counted) {
    first = text.code.first;
    resume = text.code.end;
    storedSlots = text.code.storedSlots();
    last = flow.at(resume - 1);
    temporaries = 0;
    for (int operand = 0; operand < 3; operand++) {
      int index = call.headIndexOf(operand);
      if (index < 0) {
        code.add(new InsnNode(Opcodes.ACONST_NULL));
      } else {
        for (AbstractInsnNode load : text.head.get(index)) {
          code.add(load.clone(Collections.emptyMap()));
        }
        code.add(
            LinkWriter.box(
                call.head.get(index).getSort() < Type.ARRAY
                    ? Type.INT_TYPE
                    : call.head.get(index)));
      }
    }
    code.add(links.call(linkOf(call, loggerIsStatic), call.spec));
    code.add(decision);
    if (counted != null) {
      code.add(links.call(Link.COUNT, counted.encode()));
    }
    code.add(new JumpInsnNode(Opcodes.GOTO, done));
    code.add(proceed);
  }

  private static Link linkOf(LogCall call, boolean loggerIsStatic) {
    return call.test == Link.MAY_LOG && loggerIsStatic ? Link.MAY_LOG_STATIC : call.test;
  }

  /** ASM's bound allows for two long jumps, which only a very long statement needs. */
  int maxSize() {
    return Instructions.maxSize(code) - (resume - first < 1000 ? 7 : 0);
  }

  /** Whether the program uses a result that only the arguments can give. */
  static boolean needsResult(MethodInsnNode call) {
    return !call.desc.endsWith(")V")
        && !(call instanceof DynamicCall)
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
