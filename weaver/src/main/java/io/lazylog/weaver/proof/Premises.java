package io.lazylog.weaver.proof;

import io.lazylog.runtime.backend.Mocks;
import io.lazylog.runtime.proof.Operations;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.runtime.proof.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the turns of the dry runs for one call. A turn that depends on the logger becomes a premise
 * of the proof. One that depends on the message is taken each way, in runs of their own.
 */
final class Premises {
  private static final int MAX_RUNS = 64;
  private static final int MAX_OPEN_TURNS = 16;
  private static final int MAX_STEPS = 20_000;

  final Proof proof = new Proof();

  /** The open turns of the run at hand, as far as they are settled. */
  private final List<Boolean> turns = new ArrayList<>();

  private int turn;
  private int runs;
  private int steps;

  void spendStep() {
    MayAct.unless(++steps <= MAX_STEPS);
  }

  /** Returns false once every way has been run. */
  boolean startAnotherRun() {
    while (!turns.isEmpty() && turns.get(turns.size() - 1)) {
      turns.remove(turns.size() - 1);
    }
    if (turns.isEmpty()) {
      return false;
    }
    MayAct.unless(++runs < MAX_RUNS);
    turns.set(turns.size() - 1, true);
    turn = 0;
    return true;
  }

  boolean eitherWay() {
    if (turn == turns.size()) {
      MayAct.unless(turn < MAX_OPEN_TURNS);
      turns.add(false);
    }
    return turns.get(turn++);
  }

  /** The outcome of a test that the logger makes. */
  long tested(Term number) {
    proof.metTest = true;
    return proof.assume(number);
  }

  /** Null for null. */
  @Nullable Class<?> classOf(Term object) throws ReflectiveOperationException {
    Term actual = Operations.classOf(object);
    proof.assume(Operations.same(actual, Term.constant(actual.value)));
    if (actual.value != null) {
      proof.classes.add((Class<?>) actual.value);
    }
    return (Class<?>) actual.value;
  }

  /** A mocking library may replace the code of a class at any time. */
  void trustFileOf(Class<?> type) throws ReflectiveOperationException {
    proof.classes.add(type);
    Term isRedefined =
        Term.call(
            Mocks.Watched.class.getMethod("isRedefined"),
            Collections.singletonList(Term.constant(Mocks.of(type))));
    MayAct.unless(proof.assume(isRedefined) == 0);
  }
}
