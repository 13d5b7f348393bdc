package io.lazylog.weaver.defer;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.guard.PendingVerdicts;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.effects.Effects;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Judges the log statements of one method, and guards those that can be skipped. */
final class MethodDeferral {

  private static final int LARGEST_METHOD = 65_535;

  private final ClassDeferral context;
  private final int number;
  private final CodeFlow flow;
  private final BitSet settledCalls;
  private @Nullable ExistingGuards existingGuards;
  private final List<Guard> guards = new ArrayList<>();
  private final boolean isCompilable;
  private int room;

  MethodDeferral(
      ClassDeferral context, int number, MethodNode method, int codeSize, BitSet settledCalls) {
    this.context = context;
    this.number = number;
    flow = new CodeFlow(method);
    this.settledCalls = settledCalls;
    isCompilable = codeSize <= Instructions.HUGE_METHOD && !method.name.equals("<clinit>");
    room = (isCompilable ? Instructions.HUGE_METHOD : LARGEST_METHOD) - codeSize;
    for (AbstractInsnNode node : method.instructions) {
      // A switch may need more padding, and a jump over 32 KB a longer form.
      if (node instanceof TableSwitchInsnNode || node instanceof LookupSwitchInsnNode) {
        room -= 3;
      } else if (node instanceof JumpInsnNode && !isCompilable) {
        room -= 5;
      }
    }
  }

  /** Returns whether the method was changed. */
  boolean run(List<Statement> statements) {
    int line = -1;
    int calls = 0;
    for (int i = 0; i < flow.size(); i++) {
      AbstractInsnNode node = flow.at(i);
      if (node instanceof LineNumberNode) {
        line = ((LineNumberNode) node).line;
      } else if (node instanceof MethodInsnNode) {
        boolean isSettled = settledCalls.get(calls++);
        LogCall call =
            isSettled && !context.describesAll() ? null : context.calls.find((MethodInsnNode) node);
        if (call != null && flow.height(i) != CodeFlow.UNREACHABLE) {
          statements.add(judge(i, call, line, isSettled));
        }
      }
    }
    if (!guards.isEmpty()) {
      GuardInserter.insert(
          context.file.name,
          flow,
          guards,
          Frames.areUsed(context.file.pool.majorVersion(), flow.method));
    }
    return !guards.isEmpty();
  }

  private Statement judge(int index, LogCall call, int line, boolean isSettled) {
    List<Integer> chain =
        call.test == Link.MAY_BUILD ? chainEndingAt(index) : Collections.singletonList(index);
    String level = levelOf(chain.get(0), call);
    Location location = context.locate(flow.method.name, line, level == null ? "DYNAMIC" : level);
    Statement guarded =
        new Statement(location, Verdict.GUARDED, "stands behind a level check", null);
    if (call.check != null && existingGuards().cover(index, level)) {
      return guarded;
    }
    List<ArgumentRange> costly = new ArrayList<>();
    for (int link : chain) {
      ArgumentRange arguments =
          ArgumentRange.find(flow, link, link == index ? call : LogCall.ofBuilder(false));
      if (arguments == null) {
        return new Statement(
            location, Verdict.KEPT, "has arguments of a shape that is not understood", null);
      }
      if (!arguments.areTrivial()) {
        costly.add(arguments);
      }
    }
    if (costly.isEmpty()) {
      return new Statement(location, Verdict.TRIVIAL, "does no work in its arguments", null);
    }
    if (isSettled) {
      return guarded;
    }
    // Asking a builder or a wrapper can have effects itself, so their verdicts cannot come after
    // that.
    ClassLoader searchLater = call.test == Link.MAY_LOG ? context.loaderIfVerdictsCanWait() : null;
    String obstacle = reasonToKeep(costly, searchLater == null ? context.effects() : null);
    if (obstacle == null) {
      String verdict =
          searchLater == null
              ? ""
              : PendingVerdicts.MARK
                  + Integer.toString(
                      PendingVerdicts.add(
                          searchLater, new LateSearch(context, number, costly.get(0))));
      obstacle = addGuards(costly, verdict, location);
    }
    if (obstacle != null) {
      return new Statement(location, Verdict.KEPT, obstacle, null);
    }
    String review = context.reviewer == null ? null : reasonToKeep(costly, context.reviewer);
    return new Statement(
        location, Verdict.DEFERRED, "its arguments are skipped while it cannot log", review);
  }

  private ExistingGuards existingGuards() {
    if (existingGuards == null) {
      existingGuards = new ExistingGuards(flow, context.classes);
    }
    return existingGuards;
  }

  private @Nullable String reasonToKeep(List<ArgumentRange> costly, @Nullable Effects effects) {
    for (ArgumentRange arguments : costly) {
      String reason =
          Guard.needsResult(arguments.call)
              ? "returns an argument that the program uses"
              : StoredLocals.assignment(flow, arguments);
      if (reason == null && effects != null) {
        reason = effects.find(flow.method, arguments.first, arguments.callIndex);
      }
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  /** Returns the reason if there is no room for them. */
  private @Nullable String addGuards(
      List<ArgumentRange> costly, String pendingVerdict, Location location) {
    List<Guard> added = new ArrayList<>();
    int size = 0;
    for (ArgumentRange arguments : costly) {
      boolean counts = context.countsSkips && added.size() == costly.size() - 1;
      Guard guard =
          new Guard(
              arguments,
              isOnOwnStaticField(arguments.callIndex),
              pendingVerdict,
              context.links,
              flow.method.maxLocals,
              counts ? location : null);
      size += guard.maxSize();
      added.add(guard);
    }
    if (size > room) {
      return isCompilable
          ? "is in a method that a guard would make too long for the JIT (8000 bytes)"
          : "is in a method that a guard would make too long for the JVM (64 KB)";
    }
    room -= size;
    guards.addAll(added);
    return null;
  }

  private boolean isOnOwnStaticField(int call) {
    AbstractInsnNode logger = flow.producer(call, 0);
    return logger != null
        && logger.getOpcode() == Opcodes.GETSTATIC
        && ((FieldInsnNode) logger).owner.equals(context.file.name);
  }

  /** The indexes of a fluent chain's calls on its builder, in order. */
  private List<Integer> chainEndingAt(int last) {
    List<Integer> chain = new ArrayList<>();
    for (AbstractInsnNode link = flow.at(last);
        chain.isEmpty() || LogCalls.isBuilderLink(link);
        link = flow.producer(chain.get(0), 0)) {
      chain.add(0, flow.indexOf(requireNonNull(link)));
    }
    return chain;
  }

  private @Nullable String levelOf(int firstCall, LogCall call) {
    if (!call.level.equals(LevelCheck.GIVEN)) {
      return call.level;
    }
    if (call.test != Link.MAY_BUILD) {
      return ApiTypes.levelLoadedBy(flow.producer(firstCall, 1));
    }
    AbstractInsnNode opener = flow.producer(firstCall, 0);
    if (!(opener instanceof MethodInsnNode) || !((MethodInsnNode) opener).name.startsWith("at")) {
      return null;
    }
    String level = ((MethodInsnNode) opener).name.substring(2).toUpperCase(Locale.ROOT);
    return Levels.isKnown(level) ? level : ApiTypes.levelLoadedBy(Instructions.previous(opener));
  }
}
