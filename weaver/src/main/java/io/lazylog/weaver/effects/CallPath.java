package io.lazylog.weaver.effects;

import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The calls that lead from a statement to the code at hand, and the limits on going further. The
 * statement's class and the classes that it calls must be read in full. Classes further off are
 * read while that is cheap.
 */
final class CallPath {
  private static final int MAX_DEPTH = 24;
  private static final int MAX_STEPS = 40_000;
  private static final int MAX_DISTANCE = 3;
  private static final int MAX_FAR_DEPTH = 10;
  private static final int MAX_FAR_STEPS = 2_000;
  private static final int MAX_FAR_BYTES = 1_000;

  private final Deque<Step> path = new ArrayDeque<>();
  private Step last;
  private int steps;
  private int farSteps;

  CallPath(String className) {
    last = new Step(null, null, ClassNames.topLevel(className), 0, false);
  }

  void spendStep() {
    if (isFar()) {
      farSteps++;
    } else if (++steps > MAX_STEPS) {
      throw new EffectFound("reaches more code than the analysis follows");
    }
  }

  /** Whether a method of this class could still be read, so that its file is worth fetching. */
  boolean reaches(String type) {
    int distance = distanceTo(type);
    return distance <= 1
        || (distance <= MAX_DISTANCE && path.size() < MAX_FAR_DEPTH && farSteps < MAX_FAR_STEPS);
  }

  /** Returns false if the method is left unread. Otherwise {@link #leave} must follow. */
  boolean enter(MethodInsnNode call, DeclaredMethod target) {
    // An inherited method is as near as the class that it is called on.
    int distance = Math.min(distanceTo(call.owner), distanceTo(target.owner.name));
    if (distance > 1 && target.codeSize() > MAX_FAR_BYTES) {
      return false;
    }
    if (path.size() >= MAX_DEPTH) {
      throw new EffectFound("calls deeper than the analysis follows");
    }
    path.push(last);
    MethodInsnNode first =
        last.firstCall == null && !Lambdas.isCompilerMade(call.name) ? call : last.firstCall;
    boolean isToString = call.name.equals("toString") && call.desc.startsWith("()");
    last =
        new Step(
            first,
            target,
            ClassNames.topLevel(target.owner.name),
            distance,
            last.inToString || isToString);
    return true;
  }

  /** Whether to enter this method would be to recurse. */
  boolean passesThrough(DeclaredMethod method) {
    for (Step step : path) {
      if (step.runs(method)) {
        return true;
      }
    }
    return last.runs(method);
  }

  boolean isFirstCall(MethodInsnNode call) {
    return last.firstCall == call;
  }

  void leave() {
    last = path.pop();
  }

  /** How often the path has gone from one top-level class to another. */
  int distance() {
    return last.distance;
  }

  boolean isFar() {
    return last.distance > 1;
  }

  /** Whether the code at hand is written in the arguments themselves. */
  boolean isAtStatement() {
    return last.firstCall == null;
  }

  boolean isInToString() {
    return last.inToString;
  }

  boolean isIn(String type) {
    return ClassNames.topLevel(type).equals(last.topLevelClass);
  }

  /** Names the call in the arguments that this code was reached by, and where the code is. */
  EffectFound blame(String deed) {
    if (last.firstCall == null || last.method == null) {
      return new EffectFound(deed);
    }
    String place =
        last.method.name.equals(last.firstCall.name) && !isFar()
            ? ""
            : " (in " + ClassNames.dotted(last.method.owner.name) + "." + last.method.name + ")";
    return EffectFound.in(last.firstCall, deed + place);
  }

  private int distanceTo(String type) {
    return last.distance + (isIn(type) ? 0 : 1);
  }

  private static final class Step {
    final @Nullable MethodInsnNode firstCall;
    final @Nullable DeclaredMethod method;
    final String topLevelClass;
    final int distance;
    final boolean inToString;

    Step(
        @Nullable MethodInsnNode firstCall,
        @Nullable DeclaredMethod method,
        String topLevelClass,
        int distance,
        boolean inToString) {
      this.firstCall = firstCall;
      this.method = method;
      this.topLevelClass = topLevelClass;
      this.distance = distance;
      this.inToString = inToString;
    }

    boolean runs(DeclaredMethod other) {
      return method != null
          && method.number() == other.number()
          && method.owner.name.equals(other.owner.name);
    }
  }
}
