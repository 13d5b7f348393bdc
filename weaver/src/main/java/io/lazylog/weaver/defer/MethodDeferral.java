package io.lazylog.weaver.defer;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.weaver.api.ApiTypes;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.RawCode;
import io.lazylog.weaver.defer.calls.Head;
import io.lazylog.weaver.defer.calls.LogCall;
import io.lazylog.weaver.defer.calls.LogCalls;
import io.lazylog.weaver.defer.checked.ExistingGuards;
import io.lazylog.weaver.defer.extent.ArgumentRange;
import io.lazylog.weaver.defer.extent.Catches;
import io.lazylog.weaver.defer.extent.HeadLoads;
import io.lazylog.weaver.defer.extent.StoredLocals;
import io.lazylog.weaver.plan.CodeRange;
import io.lazylog.weaver.plan.Guard;
import io.lazylog.weaver.plan.LoggerKind;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Judges the log statements of one method. */
final class MethodDeferral {
  private final ClassDeferral context;
  private final CodeFlow flow;
  private final Map<List<Object>, ExistingGuards> existingGuards = new HashMap<>();
  private final MethodGuards guards;
  private final HeadLoads heads;

  /** The last that was given a guard. It may hold calls that are still to be judged. */
  private EarlierText.@Nullable Found earlierText;

  MethodDeferral(ClassDeferral context, int number, MethodNode method, RawCode code) {
    this.context = context;
    flow = new CodeFlow(method);
    heads = new HeadLoads(context.file.name, context.classes, flow);
    guards = new MethodGuards(context.file, number, code, flow, context.rules.countsSkips);
  }

  /** The plain calls are given by their offsets. */
  List<Statement> statements(BitSet plainCalls, boolean withPlainOnes) {
    // The last call goes first, as its guard may take in earlier ones.
    List<Statement> judged = new ArrayList<>();
    for (int i = flow.size() - 1; i >= 0; i--) {
      if (flow.at(i) instanceof MethodInsnNode) {
        boolean isPlain = plainCalls.get(guards.offsetOf(i));
        LogCall call =
            (isPlain && !withPlainOnes) || flow.height(i) == CodeFlow.UNREACHABLE
                ? null
                : context.logCallAt(flow, i);
        if (call != null) {
          judged.add(judge(i, call, isPlain));
        }
      }
    }
    Collections.reverse(judged);
    return judged;
  }

  private Statement judge(int index, LogCall call, boolean isPlain) {
    List<Integer> chain =
        call.test == Link.MAY_BUILD ? chainEndingAt(index) : Collections.singletonList(index);
    String level = levelOf(chain.get(0), call);
    int line =
        call.language == null
            ? Instructions.lineOf(flow.at(index))
            : call.language.lineOf(flow.at(index));
    Location location = context.locate(flow.method.name, line, level == null ? "DYNAMIC" : level);
    ExistingGuards checks =
        call.test == Link.MAY_BUILD || call.language != null ? null : existingGuards(index, call);
    IntPredicate isGuardedAt = at -> checks != null && checks.cover(at, index, level);
    Statement withText = withEarlierText(index, call, location, isPlain, isGuardedAt);
    if (withText != null) {
      return withText;
    }

    List<ArgumentRange> costly = new ArrayList<>();
    int first = index;
    boolean isUnderstood = true;
    for (int link : chain) {
      ArgumentRange arguments =
          ArgumentRange.find(flow, link, link == index ? call : LogCall.ofBuilder(false));
      isUnderstood &= arguments != null;
      first = Math.min(first, arguments == null ? link : arguments.first);
      if (arguments != null && !arguments.areTrivial()) {
        costly.add(arguments);
      }
    }
    Statement statement = new Statement(location, guards.range(first, index + 1), call.kind());
    if (isGuardedAt.test(index) || (isPlain && isUnderstood && !costly.isEmpty())) {
      return statement.judged(Verdict.GUARDED, "stands behind a level check");
    }
    if (!isUnderstood) {
      return statement.kept("has arguments of a shape that is not understood");
    }
    if (costly.isEmpty()) {
      return statement;
    }
    AbstractInsnNode opener = call.test == Link.MAY_BUILD ? flow.producer(chain.get(0), 0) : null;
    return opener instanceof MethodInsnNode && ((MethodInsnNode) opener).name.equals("always")
        ? statement.kept("is written whatever the level")
        : withGuards(statement, costly);
  }

  /** Null unless it is skipped together with code that comes before it. */
  private @Nullable Statement withEarlierText(
      int index, LogCall call, Location location, boolean isPlain, IntPredicate isGuardedAt) {
    List<Guard> own = Collections.emptyList();
    EarlierText.Found text = earlierText;
    if (text == null || !text.code.contains(index)) {
      text =
          isPlain || call.test == Link.MAY_BUILD || !context.looksAtEarlierText()
              ? null
              : new EarlierText(context, flow, heads, index, call).find(isGuardedAt);
      own = text == null ? own : guards.around(text, call, location);
      if (text == null || own.isEmpty()) {
        return null;
      }
      earlierText = text;
    }
    return new Statement(location, guards.range(text.code.first, text.code.end), call.kind())
        .judged(
            Verdict.DEFERRED, "it is skipped while it cannot log, with the code that leads to it")
        .skipping(
            own,
            text.unprovenFrom < 0 || text.unprovenFrom > index
                ? Collections.emptyList()
                : Collections.singletonList(guards.range(text.unprovenFrom, index)));
  }

  private Statement withGuards(Statement statement, List<ArgumentRange> costly) {
    // Asking a builder can release it, so its verdict cannot come after that.
    boolean canWait = statement.logger != LoggerKind.BUILDER;
    List<CodeRange> unproven = new ArrayList<>();
    for (ArgumentRange arguments : costly) {
      String reason = reasonToKeep(arguments);
      if (reason == null && !canWait) {
        reason = context.search.effects().find(flow.method, arguments.first, arguments.callIndex);
      }
      if (reason != null) {
        return statement.kept(reason);
      }
      unproven.add(guards.range(arguments.first, arguments.callIndex));
    }
    List<Guard> added = guards.around(costly, statement.location);
    return added.isEmpty()
        ? statement.kept(guards.whyFull())
        : statement
            .judged(canWait ? Verdict.PENDING : Verdict.DEFERRED, EffectSearch.SKIPPED)
            .skipping(added, unproven);
  }

  /** What the method alone shows. */
  private @Nullable String reasonToKeep(ArgumentRange arguments) {
    if (MethodGuards.needsResult(arguments.call)) {
      return "returns an argument that the program uses";
    }
    String assignment = StoredLocals.assignment(flow, arguments);
    return assignment == null && Catches.waitFor(flow, arguments.first, arguments.callIndex)
        ? "stands in a try whose catch waits for it to fail"
        : assignment;
  }

  private ExistingGuards existingGuards(int index, LogCall call) {
    String owner = call.check != null ? "" : ((MethodInsnNode) flow.at(index)).owner;
    List<Object> key = Arrays.asList(owner, call.ownChecks);
    if (!existingGuards.containsKey(key)) {
      existingGuards.put(key, new ExistingGuards(flow, context.classes, owner, call));
    }
    return requireNonNull(existingGuards.get(key));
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
    int levelAt = call.test == Link.MAY_ACT ? 0 : 1;
    // A wrapper may be handed its logger first.
    if (call.head.size() > levelAt && Head.isLogger(call.head.get(levelAt))) {
      levelAt++;
    }
    if (call.head.size() > levelAt) {
      return ApiTypes.levelLoadedBy(flow.producer(firstCall, levelAt));
    }
    AbstractInsnNode opener = call.head.isEmpty() ? null : flow.producer(firstCall, 0);
    if (!(opener instanceof MethodInsnNode) || !((MethodInsnNode) opener).name.startsWith("at")) {
      return call.isFacade() ? "CUSTOM" : null;
    }
    String level = ((MethodInsnNode) opener).name.substring(2).toUpperCase(Locale.ROOT);
    return Levels.isKnown(level) ? level : ApiTypes.levelLoadedBy(Instructions.previous(opener));
  }
}
