package io.lazylog.weaver.trace;

import io.lazylog.runtime.flow.MethodSpec;
import io.lazylog.runtime.link.Link;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.link.LinkWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/**
 * Puts a method's own body where the marker stands in its woven code. The body keeps its frames and
 * its place, so stack traces stay as they were.
 */
final class Graft {
  private final String owner;
  private final MethodNode method;
  private final WovenCode woven;
  private final MethodSpec spec;
  private final LinkWriter links;
  private final AddedLocals slots;
  private final boolean withFrames;

  Graft(ClassFile file, MethodNode method, MethodNode wovenStub, MethodSpec spec, LinkWriter links)
      throws UntraceableMethod {
    owner = file.name;
    this.method = method;
    this.spec = spec;
    this.links = links;
    slots = new AddedLocals(method.maxLocals);
    woven = new WovenCode(owner, wovenStub, links, slots);
    withFrames = Frames.areUsed(file.pool.majorVersion(), method);
    for (AbstractInsnNode node : wovenStub.instructions) {
      if (node instanceof LdcInsnNode
          && ((LdcInsnNode) node).cst instanceof Type
          && file.pool.majorVersion() < Opcodes.V1_5) {
        throw new UntraceableMethod("its class file is too old for a run-time test of annotations");
      }
    }
  }

  /** Returns the aspects that trace the method; none if it only marks a {@code cflow}. */
  Set<String> apply() throws UntraceableMethod, AnalyzerException {
    AbstractInsnNode superCall =
        method.name.equals("<init>") ? ConstructorCalls.find(method) : null;
    List<Object> atEntry = localsAfter(superCall);
    AbstractInsnNode[] body = method.instructions.toArray();
    int first = superCall == null ? 0 : method.instructions.indexOf(superCall) + 1;
    Set<AbstractInsnNode> catchBlocks =
        woven.aspects.isEmpty() ? Collections.emptySet() : CatchBlocks.in(method);
    LabelNode exit = new LabelNode();
    ReturnRedirector.redirect(owner, method, exit, slots.scratch);
    for (AbstractInsnNode node : Arrays.copyOfRange(body, first, body.length)) {
      if (node instanceof FrameNode) {
        Frames.setLocals(
            (FrameNode) node, woven.slotsAtMarker(Frames.slots(((FrameNode) node).local)));
      }
      if (catchBlocks.contains(node)) {
        reportCatching(node);
      }
    }
    woven.finish(atEntry);
    splice(superCall, atEntry, exit);
    method.maxLocals = slots.advice + woven.method.maxLocals;
    method.maxStack = Math.max(method.maxStack, woven.method.maxStack) + LinkWriter.MAX_STACK + 1;
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node instanceof FrameNode && !withFrames) {
        method.instructions.remove(node);
      }
    }
    new Analyzer<>(new BasicVerifier()).analyze(owner, method);
    return woven.aspects;
  }

  private List<Object> localsAfter(@Nullable AbstractInsnNode superCall) {
    Frames state = new Frames(owner, method);
    if (superCall != null && withFrames) {
      Frames.labelAllocations(method);
      for (AbstractInsnNode node = method.instructions.getFirst();
          node != superCall.getNext();
          node = node.getNext()) {
        state.step(node);
      }
    }
    return state.localSlots();
  }

  private void splice(@Nullable AbstractInsnNode superCall, List<Object> atEntry, LabelNode exit) {
    InsnList before = opening(atEntry);
    InsnList after = woven.method.instructions;
    for (AbstractInsnNode node = after.getFirst(); node != woven.marker; node = after.getFirst()) {
      after.remove(node);
      before.add(node);
    }
    // Frames of the woven code and of the body must not meet at one offset.
    before.add(new InsnNode(Opcodes.NOP));
    after.set(woven.marker, new InsnNode(Opcodes.NOP));
    if (superCall == null) {
      method.instructions.insert(before);
    } else {
      method.instructions.insert(superCall, before);
    }
    method.instructions.add(exit);
    markLine(method.instructions);
    method.instructions.add(
        Frames.frame(
            woven.slotsAtMarker(Collections.emptyList()),
            Frames.slotsOf(Type.getReturnType(method.desc))));
    method.instructions.add(after);
    method.tryCatchBlocks.addAll(woven.method.tryCatchBlocks);
  }

  /** Gives the woven code its copies of the parameters, and its join point. */
  private InsnList opening(List<Object> atEntry) {
    InsnList code = new InsnList();
    markLine(code);
    List<Type> operands = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(method.desc)));
    int receivers = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    operands.addAll(0, Collections.nCopies(receivers, Type.getObjectType(owner)));
    code.add(new InsnNode(Opcodes.ACONST_NULL));
    code.add(new VarInsnNode(Opcodes.ASTORE, slots.entered));
    if (woven.aspects.isEmpty()) {
      code.add(new InsnNode(Opcodes.ACONST_NULL));
    } else {
      code.add(links.call(Link.OPEN, spec.encode()));
    }
    code.add(new VarInsnNode(Opcodes.ASTORE, slots.joinPoint));
    if (!woven.aspects.isEmpty() && spec.showsArguments && !spec.parameters.isEmpty()) {
      passArguments(code, receivers, atEntry);
    }
    for (int i = 0, slot = 0; i < operands.size(); slot += operands.get(i++).getSize()) {
      if (woven.usedSlots.get(slot)) {
        code.add(new VarInsnNode(operands.get(i).getOpcode(Opcodes.ILOAD), slot));
        code.add(new VarInsnNode(operands.get(i).getOpcode(Opcodes.ISTORE), slots.advice + slot));
      }
    }
    return code;
  }

  private void passArguments(InsnList code, int firstSlot, List<Object> atEntry) {
    LabelNode unobserved = new LabelNode();
    code.add(new VarInsnNode(Opcodes.ALOAD, slots.joinPoint));
    code.add(links.call(Link.IS_OBSERVED, ""));
    code.add(new JumpInsnNode(Opcodes.IFEQ, unobserved));
    code.add(new VarInsnNode(Opcodes.ALOAD, slots.joinPoint));
    code.add(Instructions.push(spec.parameters.size()));
    code.add(new TypeInsnNode(Opcodes.ANEWARRAY, AddedLocals.OBJECT));
    Type[] types = Type.getArgumentTypes(method.desc);
    for (int i = 0, slot = firstSlot; i < spec.parameters.size(); slot += types[i++].getSize()) {
      code.add(new InsnNode(Opcodes.DUP));
      code.add(Instructions.push(i));
      code.add(new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), slot));
      code.add(LinkWriter.box(types[i]));
      code.add(new InsnNode(Opcodes.AASTORE));
    }
    code.add(links.call(Link.SET_ARGUMENTS, ""));
    code.add(unobserved);
    code.add(
        Frames.frame(slots.combine(atEntry, Collections.emptyList()), Collections.emptyList()));
    code.add(new InsnNode(Opcodes.NOP));
  }

  private void reportCatching(AbstractInsnNode firstInstruction) {
    List<Object> locals = woven.slotsAtMarker(Collections.emptyList());
    for (AbstractInsnNode at = firstInstruction.getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      if (at instanceof FrameNode) {
        locals = Frames.resized(Frames.slots(((FrameNode) at).local), locals.size());
        locals.set(slots.scratch, ((FrameNode) at).stack.get(0));
      }
    }
    InsnList hook = new InsnList();
    hook.add(new VarInsnNode(Opcodes.ALOAD, slots.entered));
    hook.add(new VarInsnNode(Opcodes.ALOAD, slots.scratch));
    hook.add(links.call(Link.CATCHING, Integer.toString(Instructions.lineOf(firstInstruction))));
    InsnList code = HookFailureHandler.around(hook, locals, method);
    code.insert(new VarInsnNode(Opcodes.ASTORE, slots.scratch));
    code.add(new VarInsnNode(Opcodes.ALOAD, slots.scratch));
    Frames.insertBefore(method, firstInstruction, code, method.instructions.getLast());
  }

  /** For libraries that find an event's line by walking the stack. */
  private void markLine(InsnList code) {
    if (spec.line >= 0) {
      LabelNode here = new LabelNode();
      code.add(here);
      code.add(new LineNumberNode(spec.line, here));
    }
  }
}
