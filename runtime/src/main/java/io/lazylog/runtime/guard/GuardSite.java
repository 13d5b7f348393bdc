package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.proof.Term;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.AnnouncedLevel;
import io.lazylog.runtime.watch.CompiledCode;
import io.lazylog.runtime.watch.LevelSite;
import io.lazylog.runtime.watch.TargetTests;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * One guarded statement. Once it is in use it binds itself to up to two logger classes, which lets
 * the JIT treat their gates as constants. A logger from a static field is bound itself, and if it
 * announces its changes, so is the answer.
 */
final class GuardSite extends LevelSite {
  private static final MethodHandle ANY_CLASS = Handles.of(MethodHandles.lookup(), "anyClass");
  private static final int MAX_BOUND_CLASSES = 2;

  /** Binding costs more than the few calls that most statements get, all of them at start-up. */
  private static final int CALLS_PER_BINDING = 64;

  private final Class<?> caller;
  private final GuardSpec spec;
  private final ArgumentVerdict arguments;
  private final boolean loggerIsStatic;
  private int unboundCalls;
  private int bindings;

  GuardSite(Class<?> caller, String spec, boolean loggerIsStatic) {
    super(Link.MAY_LOG.type());
    this.caller = caller;
    arguments = new ArgumentVerdict(caller, spec);
    this.spec = new GuardSpec(arguments.test);
    this.loggerIsStatic = loggerIsStatic;
    setTarget(ANY_CLASS.bindTo(this));
  }

  boolean anyClass(@Nullable Object logger, @Nullable Object level, @Nullable Object marker) {
    if (logger == null) {
      return true;
    }
    Term.Question gate = spec.gateFor(logger);
    if (bindings < MAX_BOUND_CLASSES && ++unboundCalls % CALLS_PER_BINDING == 0 && claimBinding()) {
      Privileged.get(() -> bind(logger, gate));
    }
    return gate.mayLog(logger, level, marker) || arguments.mustRun();
  }

  /**
   * One thread at a time, and none once the site follows a level, whose changes then set the
   * target.
   */
  private synchronized boolean claimBinding() {
    if (bindings >= MAX_BOUND_CLASSES) {
      return false;
    }
    bindings += loggerIsStatic ? MAX_BOUND_CLASSES : 1;
    return true;
  }

  private boolean bind(Object logger, Term.Question gate) {

    // The caller's own static field holds such a logger already.
    if (!loggerIsStatic && !ClassCache.outlives(logger.getClass(), caller)) {
      return false;
    }
    int rank = loggerIsStatic && gate instanceof LoggerGate ? ((LoggerGate) gate).rank : -1;
    AnnouncedLevel level = rank < 0 ? null : AnnouncedLevel.ofBackend(logger, rank);
    MethodHandle whenOff = arguments.whenOff();
    MethodHandle asking =
        TargetTests.ifOfClass(
            logger.getClass(),
            MethodHandles.guardWithTest(
                gate.constant(),
                Link.MAY_LOG.always(true),
                level == null ? whenOff : notingOff(whenOff)),
            getTarget());
    if (level == null) {
      setTarget(asking);
    } else {
      follow(level, TargetTests.ifSame(logger, whenOff, asking), asking, CompiledCode.OF_GUARDS);
    }
    return true;
  }
}
