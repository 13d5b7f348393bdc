package io.lazylog.weaver.effects.walk;

import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.script.ScriptLanguage;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Takes a {@link Policy} through a statement's arguments, and through the calls that the policy
 * wants followed. It reads a body once for the same operands, and knows the way that led there.
 */
public final class ArgumentWalker {
  private static final int MAX_DISTANCE = 3;
  private static final int MAX_FAR_DEPTH = 10;
  private static final int MAX_FAR_STEPS = 2_000;
  private static final int MAX_FAR_BYTES = 1_000;

  /** How much of what is followed must be read. */
  public enum Reach {
    /** All of it, or the statement is kept. */
    WHOLE(12, 20_000),
    /** The statement's class and those that it calls. Others are read while that is cheap. */
    NEAR(24, 40_000);

    final int maxDepth;
    final int maxSteps;

    Reach(int maxDepth, int maxSteps) {
      this.maxDepth = maxDepth;
      this.maxSteps = maxSteps;
    }
  }

  private final Reach reach;
  private final Map<List<Object>, Origin> results = new HashMap<>();
  private Visit at;
  private int recursions;
  private int steps;
  private int farSteps;

  public ArgumentWalker(String className, Reach reach) {
    this.reach = reach;
    at = new Visit(className);
  }

  /** Walks the instructions from one index up to another. Locals that are not given are foreign. */
  public void walk(
      Policy policy, MethodNode method, int first, int end, Map<Integer, Origin> locals) {
    steps = 0;
    new OriginInterpreter(this, policy, method).range(first, end, locals);
  }

  /**
   * Walks the body that a call runs, and returns its result; null if it is too far off to be read.
   * A lambda's body is part of its caller, and so is never named as the culprit.
   */
  public @Nullable Origin follow(
      Policy policy,
      MethodInsnNode call,
      DeclaredMethod target,
      List<Origin> operands,
      boolean isPartOfCaller) {
    // An inherited method is as near as the class that it is called on.
    int distance = Math.min(distanceTo(call.owner), distanceTo(target.owner.name));
    List<Origin> parameters = Origin.asParameters(operands);
    Visit visit = new Visit(at, isPartOfCaller ? null : call, target, parameters, distance);
    if (visit.repeatsACaller(reach == Reach.WHOLE)) {
      recursions++;
      return policy.resultOfRecursion(call, operands);
    }
    if (distance > 1 && target.codeSize() > MAX_FAR_BYTES) {
      return null;
    }
    Visit caller = at;
    at = visit;
    try {
      return read(policy, target, parameters);
    } catch (EffectFound effect) {
      if (isFar()) {
        return null;
      }
      boolean isNamed = !isPartOfCaller && (reach == Reach.WHOLE || caller.firstCall == null);
      throw isNamed ? EffectFound.in(call, effect.getMessage()) : effect;
    } finally {
      at = caller;
    }
  }

  /** The methods of an anonymous class count as called, as a lambda does. */
  public void followCallbacks(Policy policy, ClassFile anonymous) {
    List<Origin> receiver = Collections.singletonList(Origin.constructed(anonymous.name));
    for (DeclaredMethod method : Lambdas.callbacksOf(anonymous)) {
      // An iterator's remove() is there to be offered, and is seldom called.
      if (reach == Reach.WHOLE || !method.name.equals("remove")) {
        follow(
            policy,
            new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, anonymous.name, method.name, method.descriptor),
            method,
            Lambdas.withUnknown(receiver, method.descriptor, false),
            reach == Reach.WHOLE);
      }
    }
  }

  private Origin read(Policy policy, DeclaredMethod method, List<Origin> parameters) {
    List<Object> key =
        Arrays.asList(
            policy,
            method.owner.name,
            method.number(),
            parameters,
            at.distance,
            at.isInToString,
            reach == Reach.WHOLE && isAtStatement());
    Origin result = results.get(key);
    if (result != null) {
      return result;
    }
    if (at.depth > reach.maxDepth) {
      throw new EffectFound("calls deeper than the analysis follows");
    }
    if (method.owner.isInDoubt()) {
      throw new EffectFound("has two versions, of which either may run");
    }
    int recursionsBefore = recursions;
    result = new OriginInterpreter(this, policy, ScriptLanguage.bodyOf(method)).body(parameters);
    // A proof that took a recursive call on trust holds only once that call is through.
    if (reach == Reach.NEAR || recursions == recursionsBefore || at.depth == 1) {
      results.put(key, result);
    }
    return result;
  }

  void spendStep() {
    if (isFar()) {
      farSteps++;
    } else if (++steps > reach.maxSteps) {
      throw new EffectFound("reaches more code than the analysis follows");
    }
  }

  /** Whether a method of this class could still be read, so that its file is worth fetching. */
  public boolean reaches(String type) {
    int distance = distanceTo(type);
    return distance <= 1
        || (distance <= MAX_DISTANCE && at.depth < MAX_FAR_DEPTH && farSteps < MAX_FAR_STEPS);
  }

  /** How often the way has gone from one top-level class to another. */
  public int distance() {
    return at.distance;
  }

  public boolean isFar() {
    return at.distance > 1;
  }

  /** Whether the code at hand is written in the arguments themselves. */
  public boolean isAtStatement() {
    return at.firstCall == null;
  }

  public boolean isInToString() {
    return at.isInToString;
  }

  public boolean isIn(String type) {
    return ClassNames.topLevel(type).equals(at.topLevelClass);
  }

  /** Names the call in the arguments that this code was reached by, and where the code is. */
  public EffectFound blame(String deed) {
    if (at.firstCall == null || at.method == null) {
      return new EffectFound(deed);
    }
    String place =
        at.method.name.equals(at.firstCall.name) && !isFar()
            ? ""
            : " (in " + ClassNames.dotted(at.method.owner.name) + "." + at.method.name + ")";
    return EffectFound.in(at.firstCall, deed + place);
  }

  private int distanceTo(String type) {
    return at.distance + (reach == Reach.WHOLE || isIn(type) ? 0 : 1);
  }
}
