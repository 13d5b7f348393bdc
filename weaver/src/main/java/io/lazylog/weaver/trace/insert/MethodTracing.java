package io.lazylog.weaver.trace.insert;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.FrameCheck;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.trace.select.Selection;
import io.lazylog.weaver.trace.select.UntraceableMethod;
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
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/**
 * Adds tracing to one method: a test at its entry, a null test at its one exit, and a handler. The
 * body keeps its frames and its place, so stack traces stay as they were.
 */
final class MethodTracing {
  private static final List<Object> NOTHING = Collections.emptyList();
  private static final List<Object> THROWABLE = Collections.singletonList("java/lang/Throwable");

  private final String owner;
  private final MethodNode method;
  private final Selection selection;
  private final MethodTables.@Nullable Entry entry;
  private final LinkWriter links;
  private final AddedLocals locals;
  private final @Nullable AdviceCalls advice;
  private final boolean withFrames;

  /** Without an entry, the method only starts a {@code cflow}. */
  MethodTracing(
      ClassFile file,
      MethodNode method,
      Selection selection,
      MethodTables.@Nullable Entry entry,
      LinkWriter links) {
    owner = file.name;
    this.method = method;
    this.selection = selection;
    this.entry = entry;
    this.links = links;
    boolean isConditional = !selection.isUnconditional();
    locals =
        new AddedLocals(
            method.maxLocals,
            entry != null,
            isConditional,
            isConditional && !selection.namesOf(Selection.Kind.ENTER_FLOW).isEmpty());
    advice = entry == null ? null : new AdviceCalls(method, entry, locals, links);
    withFrames = Frames.areUsed(file.pool.majorVersion(), method);
  }

  void insert() throws UntraceableMethod {
    try {
      AbstractInsnNode superCall = method.name.equals("<init>") ? SuperCall.find(method) : null;
      List<Object> atEntry = locals.after(localsAfter(superCall));
      boolean needsHandler = locals.flows >= 0 || ThrowingCode.isIn(method);
      LabelNode exit = new LabelNode();
      ReturnRedirector.redirect(owner, method, exit, locals.scratch);
      extendBody(superCall);
      LabelNode start = new LabelNode();
      addEntry(superCall, atEntry, start);
      addExit(exit);
      if (needsHandler) {
        addHandler(start, exit);
      }
      method.maxLocals = locals.scratch + 2;
      method.maxStack += LinkWriter.MAX_STACK;
      verify();
    } catch (AnalyzerException e) {
      throw new UntraceableMethod("the result would not verify: " + e.getMessage());
    }
  }

  private List<Object> localsAfter(@Nullable AbstractInsnNode superCall) {
    return superCall == null || !withFrames
        ? Frames.atEntry(owner, method)
        : new Frames(owner, method, superCall).localSlots();
  }

  /** Gives the body's frames the added locals, and its catch blocks their event. */
  private void extendBody(@Nullable AbstractInsnNode superCall) {
    Set<AbstractInsnNode> catchBlocks =
        entry == null || entry.spec.catchLevel == Severity.OFF || method.tryCatchBlocks.isEmpty()
            ? Collections.emptySet()
            : CatchBlocks.in(method);
    for (AbstractInsnNode node = superCall == null ? method.instructions.getFirst() : superCall;
        node != null;
        node = node.getNext()) {
      if (node instanceof FrameNode) {
        Frames.setLocals((FrameNode) node, locals.after(Frames.slots(((FrameNode) node).local)));
      } else if (!catchBlocks.isEmpty() && catchBlocks.contains(node)) {
        reportCatching(node);
      }
    }
  }

  private void addEntry(
      @Nullable AbstractInsnNode superCall, List<Object> atEntry, LabelNode start) {
    InsnList code = new InsnList();
    markLine(code);
    boolean endsAtFrame = !selection.isUnconditional();
    if (endsAtFrame) {
      SelectionCode.add(code, selection, entry == null ? -1 : entry.number, locals, atEntry, links);
      code.add(start);
      code.add(new InsnNode(Opcodes.NOP));
    }
    if (advice != null) {
      LabelNode body = endsAtFrame ? new LabelNode() : start;
      advice.addEntry(code, body);
      code.add(body);
      code.add(Frames.frame(atEntry, NOTHING));
      AbstractInsnNode first =
          superCall == null ? method.instructions.getFirst() : superCall.getNext();
      if (first instanceof FrameNode
          || (first.getOpcode() < 0 && Frames.following(first) != null)) {
        code.add(new InsnNode(Opcodes.NOP));
      }
    }
    if (superCall == null) {
      method.instructions.insert(code);
    } else {
      method.instructions.insert(superCall, code);
    }
  }

  private void addExit(LabelNode exit) {
    Type result = Type.getReturnType(method.desc);
    List<Object> slots = locals.after(NOTHING);
    InsnList code = method.instructions;
    code.add(exit);
    markLine(code);
    code.add(Frames.frame(slots, Frames.slotsOf(result)));
    if (advice != null) {
      LabelNode done = new LabelNode();
      advice.addExit(code, done);
      code.add(done);
      code.add(Frames.frame(slots, Frames.slotsOf(result)));
    }
    leaveFlows(code);
    code.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
  }

  /**
   * The program's exception is thrown on even if the advice cannot run, as at the very end of the
   * stack.
   */
  private void addHandler(LabelNode start, LabelNode end) {
    LabelNode handler = new LabelNode();
    LabelNode failed = new LabelNode();
    List<Object> slots = locals.after(NOTHING);
    InsnList code = method.instructions;
    code.add(handler);
    code.add(Frames.frame(slots, THROWABLE));
    code.add(new InsnNode(Opcodes.DUP));
    code.add(new VarInsnNode(Opcodes.ASTORE, locals.scratch));
    LabelNode hook = new LabelNode();
    LabelNode hookEnd = new LabelNode();
    code.add(hook);
    leaveFlows(code);
    if (advice != null) {
      advice.addThrowing(code);
    }
    code.add(hookEnd);
    code.add(new InsnNode(Opcodes.ATHROW));
    slots.addAll(THROWABLE);
    code.add(failed);
    code.add(Frames.frame(slots, THROWABLE));
    code.add(new VarInsnNode(Opcodes.ALOAD, locals.scratch));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handler, null));
    method.tryCatchBlocks.add(new TryCatchBlockNode(hook, hookEnd, failed, null));
  }

  private void leaveFlows(InsnList code) {
    if (locals.flows >= 0) {
      code.add(new VarInsnNode(Opcodes.ALOAD, locals.flows));
      code.add(links.callEntry("leaveFlows", "(Ljava/lang/Object;)V"));
    }
  }

  private void reportCatching(AbstractInsnNode firstInstruction) {
    List<Object> slots = locals.after(NOTHING);
    for (AbstractInsnNode at = firstInstruction.getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      if (at instanceof FrameNode) {
        slots = Frames.slots(((FrameNode) at).local);
        slots.add(((FrameNode) at).stack.get(0));
      }
    }
    InsnList hook = new InsnList();
    hook.add(new VarInsnNode(Opcodes.ALOAD, locals.scratch));
    requireNonNull(advice).addCatching(hook, Instructions.lineOf(firstInstruction));
    InsnList code = HookFailureHandler.around(hook, slots, method);
    code.insert(new VarInsnNode(Opcodes.ASTORE, locals.scratch));
    code.add(new VarInsnNode(Opcodes.ALOAD, locals.scratch));
    Frames.insertBefore(method, firstInstruction, code, method.instructions.getLast());
  }

  /** For libraries that find an event's line by walking the stack. */
  private void markLine(InsnList code) {
    if (entry != null && entry.spec.line >= 0) {
      LabelNode here = new LabelNode();
      code.add(here);
      code.add(new LineNumberNode(entry.spec.line, here));
    }
  }

  private void verify() throws UntraceableMethod, AnalyzerException {
    if (withFrames) {
      String fault = FrameCheck.firstFault(method);
      if (fault != null) {
        throw new UntraceableMethod("the result would not verify: " + fault);
      }
      return;
    }
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node instanceof FrameNode) {
        method.instructions.remove(node);
      }
    }
    new Analyzer<>(new BasicVerifier()).analyze(owner, method);
  }
}
