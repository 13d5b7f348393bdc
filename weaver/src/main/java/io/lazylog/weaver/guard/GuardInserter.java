package io.lazylog.weaver.guard;

import io.lazylog.runtime.guard.PendingVerdict;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.CodeOffsets;
import io.lazylog.weaver.classfile.FrameCheck;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.LiveLocals;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.loaded.DefinedClasses;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.plan.CodeRange;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Puts guards into a class, with the two frames that each needs. Other methods are copied. */
public final class GuardInserter {
  private final ClassFile file;
  private final LinkWriter links;
  private final boolean countsSkips;

  public GuardInserter(ClassFile file, LinksLocator route, boolean countsSkips) {
    this.file = file;
    links = new LinkWriter(file.pool, route);
    this.countsSkips = countsSkips;
  }

  /** Returns the class with the guards of these statements, or null if they have none. */
  public byte @Nullable [] insert(List<Statement> statements) {
    BitSet wanted = new BitSet();
    for (Statement statement : statements) {
      if (!statement.guards.isEmpty()) {
        wanted.set(statement.code.method);
      }
    }
    if (wanted.isEmpty()) {
      return null;
    }
    int version = DefinedClasses.checksumOf(file.pool.bytes);
    MethodEditor editor = file.takeEditor();
    Map<Integer, MethodNode> methods = editor.parse(wanted);
    Map<Integer, MethodNode> guarded = new HashMap<>();
    for (Map.Entry<Integer, MethodNode> entry : methods.entrySet()) {
      MethodNode method = entry.getValue();
      String fault = insert(method, codeFor(entry.getKey(), method, statements, version));
      if (fault == null) {
        guarded.put(entry.getKey(), method);
      } else {
        Console.sayOnce(
            "nothing is skipped in "
                + ClassNames.dotted(file.name)
                + "."
                + method.name
                + ", as its guards would not verify: "
                + fault);
      }
    }
    return guarded.isEmpty() ? null : editor.write(guarded);
  }

  private List<GuardCode> codeFor(
      int number, MethodNode method, List<Statement> statements, int version) {
    CodeOffsets offsets = new CodeOffsets(file.raw().code(number), method);
    List<GuardCode> code = new ArrayList<>();
    for (Statement statement : statements) {
      for (int i = 0; statement.code.method == number && i < statement.guards.size(); i++) {
        boolean counts = countsSkips && i == statement.guards.size() - 1;
        code.add(
            new GuardCode(
                statement.guards.get(i),
                file,
                method,
                offsets,
                links,
                statement.verdict == Verdict.PENDING ? pending(statement, version) : null,
                counts ? statement.location : null));
      }
    }
    return code;
  }

  private static PendingVerdict pending(Statement statement, int version) {
    CodeRange arguments = statement.unproven.get(0);
    return new PendingVerdict(version, arguments.method, arguments.start, arguments.end);
  }

  /** Returns what the verifier would object to, or null. */
  private @Nullable String insert(MethodNode method, List<GuardCode> guards) {
    CodeFlow flow = null;
    int temporaries = 0;
    for (GuardCode guard : guards) {
      temporaries = Math.max(temporaries, guard.temporaries);
      if (!guard.storedSlots.isEmpty()) {
        flow = flow == null ? new CodeFlow(method) : flow;
        LiveLocals.forgetTemporaries(flow, flow.indexOf(guard.last) + 1, guard.storedSlots);
      }
    }
    for (GuardCode guard : guards) {
      method.instructions.insert(guard.last, guard.done);
      Frames.insertBefore(method, guard.first, guard.code, guard.last);
    }
    boolean hasFrames = Frames.areUsed(file.pool.majorVersion(), method);
    if (hasFrames) {
      addFrames(file.name, method, guards);
    }
    method.maxLocals += temporaries;
    method.maxStack += LinkWriter.MAX_STACK;
    return hasFrames ? FrameCheck.firstFault(method) : null;
  }

  private static void addFrames(String owner, MethodNode method, List<GuardCode> guards) {
    // Each frame is worked out from the one before it.
    Map<Integer, GuardCode> byIndex = new TreeMap<>();
    for (GuardCode guard : guards) {
      byIndex.put(method.instructions.indexOf(guard.decision), guard);
      byIndex.put(method.instructions.indexOf(guard.done), guard);
    }
    Set<GuardCode> begun = new HashSet<>();
    for (GuardCode guard : byIndex.values()) {
      if (begun.add(guard)) {
        Frames state = new Frames(owner, method, guard.decision);
        method.instructions.insert(
            guard.proceed, Frames.frame(state.localSlots(), state.stackSlots()));
      } else if (Frames.following(guard.done) == null) {
        // Not the types at the decision: a frame in the skipped code may have weakened them.
        Frames state = new Frames(owner, method, guard.done);
        List<Object> locals = Frames.resized(state.localSlots(), method.maxLocals);
        for (int slot = 0; slot < locals.size(); slot++) {
          locals.set(slot, guard.storedSlots.get(slot) ? Opcodes.TOP : locals.get(slot));
        }
        method.instructions.insert(guard.done, Frames.frame(locals, state.stackSlots()));
      }
    }
  }
}
