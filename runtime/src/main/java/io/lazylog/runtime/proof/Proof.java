package io.lazylog.runtime.proof;

import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one reading of a logger's method has shown. It holds for as long as its terms keep their
 * values.
 */
public final class Proof {
  private static final int MAX_PREMISES = 64;

  /** The classes whose code was read, or whose instances were met. */
  public final Set<Class<?>> classes = new HashSet<>();

  /** Whether the call may do something, or could not be read. */
  public boolean mayAct;

  /** A class whose initialiser ended the reading, and which the real call is sure to initialise. */
  public @Nullable Class<?> awaited;

  private final Set<Term> premises = new LinkedHashSet<>();
  private final List<Term> mustNotThrow = new ArrayList<>();

  /** Notes that the outcome rests on this number, and returns the number. */
  public long assume(Term number) {
    if (!number.isConstant() && premises.add(number) && premises.size() > MAX_PREMISES) {
      throw new IllegalStateException("too many tests");
    }
    return number.asLong();
  }

  /** Notes that the real call works this out too, and would throw if it failed. */
  public void assumeSucceeds(Term value) {
    if (!value.isConstant() && !mustNotThrow.contains(value)) {
      mustNotThrow.add(value);
    }
  }

  /** Takes the operands of a guard, and tells whether the proof holds for them now. */
  public MethodHandle applies() throws IllegalAccessException {
    MethodHandle no = always(false);
    MethodHandle all = always(true);
    for (Term value : untested()) {
      all =
          MethodHandles.foldArguments(
              all, value.handle(Object.class).asType(all.type().changeReturnType(void.class)));
    }
    MethodHandle isEqual = Handles.of(MethodHandles.lookup(), "isEqual");
    List<Term> lastFirst = new ArrayList<>(premises);
    Collections.reverse(lastFirst);
    for (Term premise : lastFirst) {
      all =
          MethodHandles.guardWithTest(
              MethodHandles.filterReturnValue(
                  premise.handle(long.class),
                  MethodHandles.insertArguments(isEqual, 0, premise.asLong())),
              all,
              no);
    }
    // A field on the way has become null, or holds something else.
    return MethodHandles.catchException(
        all, RuntimeException.class, MethodHandles.dropArguments(no, 0, RuntimeException.class));
  }

  /** Most are part of a premise, and so cost nothing more. A call that may act needs none. */
  private List<Term> untested() {
    List<Term> evaluated = new ArrayList<>(premises);
    for (int i = mustNotThrow.size() - 1; i >= 0 && !mayAct; i--) {
      boolean isIncluded = false;
      for (Term other : evaluated) {
        isIncluded |= other.includes(mustNotThrow.get(i));
      }
      if (!isIncluded) {
        evaluated.add(mustNotThrow.get(i));
      }
    }
    return evaluated.subList(premises.size(), evaluated.size());
  }

  static boolean isEqual(long expected, long actual) {
    return expected == actual;
  }

  private static MethodHandle always(boolean answer) {
    return Handles.feed(MethodHandles.constant(boolean.class, answer));
  }
}
