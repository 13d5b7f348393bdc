package io.lazylog.weaver.proof;

import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.proof.CheckUses;
import io.lazylog.runtime.proof.NeverSkipped;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.runtime.proof.Prover;
import io.lazylog.weaver.api.LevelBranches;
import io.lazylog.weaver.classfile.loaded.LoaderCalls;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the guards that need a class file while the program runs. */
public final class DryRunProver extends Prover {
  private final LoaderCalls calls = new LoaderCalls();

  /** To be called before a guard that may need it can run. */
  public static void offer() {
    if (Prover.installed() == null) {
      new DryRunProver().install();
    }
  }

  @Override
  public Proof prove(Class<?> type, CalledMethod method, @Nullable Object[] operands) {
    Proof unread = new Proof();
    unread.mayAct = true;
    return calls.make(() -> Outcome.of(LoadedClass.of(type), method, operands).proof, unread);
  }

  @Override
  public @Nullable NeverSkipped obstacleTo(
      Class<?> type, CalledMethod method, @Nullable Object[] operands, boolean isInUse) {
    return calls
        .make(
            () -> Optional.ofNullable(new Obstacles(type, method, operands).find(isInUse)),
            Optional.<NeverSkipped>empty())
        .orElse(null);
  }

  @Override
  public boolean initialiseIfQuiet(Class<?> type) {
    return calls.make(() -> QuietInitialisers.initialise(type, true), false);
  }

  @Override
  public boolean onlyHandsTo(
      Class<?> type, String method, String descriptor, Predicate<String> test) {
    return calls.make(
        () -> ParameterUses.allPass(LoadedClass.of(type), method, descriptor, test), false);
  }

  @Override
  public @Nullable CheckUses checkUsesIn(Class<?> type) {
    return calls
        .make(
            () ->
                Optional.ofNullable(
                        new LoaderSource(type.getClassLoader())
                            .read(type.getName().replace('.', '/')))
                    .map(LevelBranches::new),
            Optional.<LevelBranches>empty())
        .orElse(null);
  }
}
