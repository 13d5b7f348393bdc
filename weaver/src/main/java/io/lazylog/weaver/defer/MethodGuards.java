package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.CodeOffsets;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.RawCode;
import io.lazylog.weaver.defer.calls.LogCall;
import io.lazylog.weaver.defer.calls.LogCalls;
import io.lazylog.weaver.defer.extent.ArgumentRange;
import io.lazylog.weaver.guard.GuardCode;
import io.lazylog.weaver.plan.CodeRange;
import io.lazylog.weaver.plan.Guard;
import io.lazylog.weaver.script.DynamicCall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Plans the guards of one method, from its end to its start, for as long as it has room. */
final class MethodGuards {
  private static final int LARGEST_METHOD = 65_535;
  private static final int LARGEST_GUARD = 150;

  private final ClassFile file;
  private final int number;
  private final CodeFlow flow;
  private final CodeOffsets offsets;
  private final boolean countsSkips;
  private final boolean isCompilable;

  /** Measuring a guard means writing it, which few methods are long enough to need. */
  private final boolean mayFillUp;

  private int room;

  /** The offset at which the last one to be planned begins. */
  private int lastStart = Integer.MAX_VALUE;

  MethodGuards(ClassFile file, int number, RawCode code, CodeFlow flow, boolean countsSkips) {
    this.file = file;
    this.number = number;
    this.flow = flow;
    offsets = new CodeOffsets(code, flow.method);
    this.countsSkips = countsSkips;
    int codeSize = file.raw().codeSize(number);
    isCompilable = codeSize <= Instructions.HUGE_METHOD && !flow.method.name.equals("<clinit>");
    room =
        (isCompilable ? Instructions.HUGE_METHOD : LARGEST_METHOD)
            - codeSize
            - code.mostGrowth(!isCompilable);
    mayFillUp = code.calls() * LARGEST_GUARD > room;
  }

  int offsetOf(int index) {
    return offsets.offsetOf(index);
  }

  /** The instructions from one index up to another. */
  CodeRange range(int first, int end) {
    return new CodeRange(number, offsets.offsetOf(first), offsets.offsetOf(end));
  }

  /** A guard for the arguments of each call; none if there is no room for all. */
  List<Guard> around(List<ArgumentRange> costly, Location location) {
    List<Guard> guards = new ArrayList<>();
    for (ArgumentRange arguments : costly) {
      AbstractInsnNode drop = resultDrop(arguments.call);
      guards.add(
          guard(
              range(arguments.first, flow.indexOf(drop == null ? arguments.call : drop) + 1),
              arguments.logCall,
              flow.producer(arguments.callIndex, 0),
              Collections.emptyList(),
              drop == null ? resultOf(arguments) : Guard.Result.NOTHING));
    }
    return fit(guards, location);
  }

  /** A guard that fetches the call's head itself, as it comes before the call's own statement. */
  List<Guard> around(EarlierText.Found text, LogCall call, Location location) {
    CodeRange skipped = range(text.code.first, text.code.end);
    if (lastStart < skipped.end) {
      return Collections.emptyList();
    }
    List<List<Integer>> headLoads = new ArrayList<>();
    for (List<AbstractInsnNode> value : text.head) {
      List<Integer> loads = new ArrayList<>();
      for (AbstractInsnNode load : value) {
        loads.add(offsets.offsetOf(flow.indexOf(load)));
      }
      headLoads.add(Collections.unmodifiableList(loads));
    }
    AbstractInsnNode logger = text.head.isEmpty() ? null : text.head.get(0).get(0);
    return fit(
        Collections.singletonList(guard(skipped, call, logger, headLoads, Guard.Result.NOTHING)),
        location);
  }

  String whyFull() {
    return isCompilable
        ? "is in a method that a guard would make too long for the JIT (8000 bytes)"
        : "is in a method that a guard would make too long for the JVM (64 KB)";
  }

  private Guard guard(
      CodeRange skipped,
      LogCall call,
      @Nullable AbstractInsnNode logger,
      List<List<Integer>> headLoads,
      Guard.Result result) {
    boolean loggerIsStatic =
        logger != null
            && logger.getOpcode() == Opcodes.GETSTATIC
            && ((FieldInsnNode) logger).owner.equals(file.name);
    return new Guard(
        skipped,
        call.test == Link.MAY_LOG && loggerIsStatic ? Link.MAY_LOG_STATIC : call.test,
        call.spec,
        call.head,
        Arrays.asList(call.headIndexOf(0), call.headIndexOf(1), call.headIndexOf(2)),
        headLoads,
        result);
  }

  private List<Guard> fit(List<Guard> guards, Location location) {
    int size = 0;
    for (int i = 0; i < guards.size() && mayFillUp; i++) {
      Location counted = countsSkips && i == 0 ? location : null;
      size += GuardCode.maxSize(guards.get(i), file, flow.method, offsets, counted);
    }
    if (size > room) {
      return Collections.emptyList();
    }
    room -= size;
    lastStart = guards.get(0).skipped.start;
    return guards;
  }

  private static Guard.Result resultOf(ArgumentRange arguments) {
    if (LogCalls.isBuilderLink(arguments.call)) {
      return Guard.Result.BUILDER;
    }
    if (arguments.logCall.language != null) {
      return Guard.Result.VOID_OF_SCRIPT;
    }
    return returnsNullWhenOff(arguments.call) ? Guard.Result.NULL : Guard.Result.NOTHING;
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
