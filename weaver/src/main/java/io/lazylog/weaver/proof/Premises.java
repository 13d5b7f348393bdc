package io.lazylog.weaver.proof;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.backend.Mocks;
import io.lazylog.runtime.proof.Operations;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.runtime.proof.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the turns of the dry runs for one call. A turn that depends on the logger becomes a premise
 * of the proof. One that depends on the message is taken each way, in runs of their own.
 */
final class Premises {
  private static final int MAX_RUNS = 64;
  private static final int MAX_OPEN_TURNS = 16;
  private static final int MAX_STEPS = 20_000;

  private static final String TOO_MANY_WAYS = "tells too many kinds of message apart";

  final Proof proof = new Proof();

  /** Whether an exception of the instruction at hand would reach a handler of the logger's. */
  boolean isUnderHandler;

  /** Whether that instruction is a logger's, and not one of a stream or a collection of the JDK. */
  boolean isInLogger;

  /** Whether a logger has tested anything but the message. If not, no level can make it idle. */
  boolean metTest;

  /** Those of declared libraries. */
  final Set<Term> loggersThatSaidNo = new HashSet<>();

  /** The open turns of the run at hand, as far as they are settled. */
  private final List<Boolean> turns = new ArrayList<>();

  private int turn;
  private int runs;
  private int steps;

  void spendStep() {
    MayAct.unless(++steps <= MAX_STEPS, "runs too long to follow");
  }

  /** Returns false once every way has been run. */
  boolean startAnotherRun() {
    while (!turns.isEmpty() && turns.get(turns.size() - 1)) {
      turns.remove(turns.size() - 1);
    }
    if (turns.isEmpty()) {
      return false;
    }
    MayAct.unless(++runs < MAX_RUNS, TOO_MANY_WAYS);
    turns.set(turns.size() - 1, true);
    turn = 0;
    isUnderHandler = false;
    return true;
  }

  boolean eitherWay() {
    if (turn == turns.size()) {
      MayAct.unless(turn < MAX_OPEN_TURNS, TOO_MANY_WAYS);
      turns.add(false);
    }
    return turns.get(turn++);
  }

  /** The outcome of a test that the logger makes. */
  long tested(Term number) {
    metTest |= isInLogger;
    return proof.assume(number);
  }

  /** The sign of the difference, where the JVM and not the logger makes the test. */
  long compare(Term left, Term right) throws ReflectiveOperationException {
    return proof.assume(Operations.arithmetic('?', false, left, right));
  }

  /**
   * Takes a value whose reading may throw another time, as through a field that is null by then.
   */
  Term succeeds(Term value) {
    proof.assumeSucceeds(value);
    return value;
  }

  /** Takes the operands of an instruction that has failed, and may succeed with others. */
  void restOn(List<Symbol> operands) {
    try {
      for (Symbol operand : operands) {
        if (operand.term != null && operand.term.isNumber) {
          proof.assume(operand.term);
        } else if (operand.term != null) {
          Class<?> type = classOf(operand.term);
          proof.assume(
              type != null && type.isArray() ? Operations.lengthOf(operand.term) : Term.number(0));
        }
      }
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Called where a null, a bad format or a {@code toString} of the message could throw. */
  void mayFailOnTheMessage() {
    // With no handler, the fault leaves the call, and is skipped as under a hand-written guard.
    if (isUnderHandler && eitherWay()) {
      throw new MessageFault();
    }
  }

  Term constant(Class<?> type) {
    proof.classes.add(type);
    return Term.constant(type);
  }

  /** Called where the JVM would initialise a class (JVMS 5.5). */
  void initialise(Class<?> type) throws ReflectiveOperationException {
    // Past a turn that depends on the message, the real call may go another way.
    if (!QuietInitialisers.initialise(type, turn == 0)) {
      Term isComplete =
          Term.call(
              ClassInitialisation.class.getMethod("isComplete", Class.class),
              Collections.singletonList(constant(type)));
      if (proof.assume(isComplete) == 0) {
        proof.awaited = turn == 0 ? type : null;
        throw new MayAct(MayAct.Kind.FIRST_CALL, "may initialise " + type.getName());
      }
    }
  }

  /** Null for null, and for an open value. */
  @Nullable Class<?> classOf(Symbol object) throws ReflectiveOperationException {
    return object.term == null ? object.madeAs : classOf(object.term);
  }

  /** Null for null. */
  @Nullable Class<?> classOf(Term object) throws ReflectiveOperationException {
    Term actual = Operations.classOf(object);
    proof.assume(Operations.same(actual, Term.constant(actual.value)));
    if (actual.value != null) {
      proof.classes.add((Class<?>) actual.value);
      ClassInitialisation.noteInUse((Class<?>) actual.value);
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
    if (proof.assume(isRedefined) != 0) {
      throw new MayAct(MayAct.Kind.EXPECTED, "runs " + type.getName() + ", which was redefined");
    }
  }
}
