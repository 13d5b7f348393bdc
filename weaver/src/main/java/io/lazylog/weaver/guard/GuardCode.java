package io.lazylog.weaver.guard;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.guard.PendingVerdict;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.CodeOffsets;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.LiveLocals;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.plan.Guard;
import io.lazylog.weaver.script.ScriptLanguage;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions of one guard, which jump over a log call while it could not log. */
public final class GuardCode {
  /** The first and the last instruction that are skipped. */
  final AbstractInsnNode first;

  final AbstractInsnNode last;

  /** The locals that the skipped code stores to. */
  final BitSet storedSlots;

  final InsnList code = new InsnList();
  final LabelNode proceed = new LabelNode();
  final LabelNode done = new LabelNode();
  final JumpInsnNode decision = new JumpInsnNode(Opcodes.IFNE, proceed);

  /** How many locals it needs, after the method's own. */
  final int temporaries;

  private final int length;

  /** Skips are counted if a place is given. */
  GuardCode(
      Guard guard,
      ClassFile file,
      MethodNode method,
      CodeOffsets offsets,
      LinkWriter links,
      @Nullable PendingVerdict pending,
      @Nullable Location counted) {
    int from = offsets.indexAt(guard.skipped.start);
    int to = offsets.indexAt(guard.skipped.end - 1);
    first = method.instructions.get(from);
    last = method.instructions.get(to);
    length = to - from;
    storedSlots = LiveLocals.storedIn(method.instructions, from, to + 1);

    List<Type> head = guard.head;
    boolean fetchesHead = !guard.headLoads.isEmpty();
    // A lone logger stays on the stack, so that the JVM can still say which one was null.
    boolean inPlace = !fetchesHead && head.size() == 1 && head.get(0).getSort() >= Type.ARRAY;
    temporaries = inPlace || fetchesHead ? 0 : head.size();
    for (int i = temporaries - 1; i >= 0; i--) {
      code.add(new VarInsnNode(head.get(i).getOpcode(Opcodes.ISTORE), method.maxLocals + i));
    }
    for (int index : guard.operands) {
      if (index < 0 || inPlace) {
        code.add(new InsnNode(index < 0 ? Opcodes.ACONST_NULL : Opcodes.DUP));
        continue;
      }
      Type type = head.get(index);
      if (fetchesHead) {
        for (int load : guard.headLoads.get(index)) {
          code.add(method.instructions.get(offsets.indexAt(load)).clone(Collections.emptyMap()));
        }
      } else {
        code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), method.maxLocals + index));
      }
      code.add(LinkWriter.box(type.getSort() < Type.ARRAY ? Type.INT_TYPE : type));
    }
    code.add(links.call(guard.test, PendingVerdict.guardData(guard.spec, pending)));
    code.add(decision);

    if (inPlace && guard.result != Guard.Result.BUILDER) {
      code.add(new InsnNode(Opcodes.POP));
    }
    if (counted != null) {
      code.add(links.call(Link.COUNT, counted.encode()));
    }
    if (guard.result == Guard.Result.NULL) {
      code.add(new InsnNode(Opcodes.ACONST_NULL));
    } else if (guard.result == Guard.Result.VOID_OF_SCRIPT) {
      code.add(requireNonNull(ScriptLanguage.of(file)).pushNothing());
    }
    code.add(new JumpInsnNode(Opcodes.GOTO, done));

    code.add(proceed);
    for (int i = 0; i < temporaries; i++) {
      code.add(new VarInsnNode(head.get(i).getOpcode(Opcodes.ILOAD), method.maxLocals + i));
    }
  }

  /** The most bytes that a guard can add to its method. Skips are counted if a place is given. */
  public static int maxSize(
      Guard guard,
      ClassFile file,
      MethodNode method,
      CodeOffsets offsets,
      @Nullable Location counted) {
    LinkWriter links = new LinkWriter(file.pool, new LinksLocator(null));
    GuardCode trial = new GuardCode(guard, file, method, offsets, links, null, counted);
    // ASM's bound allows for two long jumps, which only a very long statement needs. A woven
    // counter is a byte longer than the agent's.
    return Instructions.maxSize(trial.code)
        - (trial.length < 1000 ? 7 : 0)
        + (counted == null ? 0 : 1);
  }
}
