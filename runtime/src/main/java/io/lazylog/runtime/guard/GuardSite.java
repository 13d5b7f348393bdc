package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.AnnouncedLevel;
import io.lazylog.runtime.watch.LevelSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.BooleanSupplier;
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
  private final String check;
  private final boolean loggerIsStatic;
  private int unboundCalls;
  private int bindings;

  /** Null once the arguments are known to be harmless, or not to be. */
  private volatile @Nullable BooleanSupplier search;

  private volatile boolean isHarmless;

  GuardSite(Class<?> caller, String spec, boolean loggerIsStatic) {
    super(Link.MAY_LOG.type());
    this.caller = caller;
    int mark = spec.indexOf(PendingVerdicts.MARK);
    check = mark < 0 ? spec : spec.substring(0, mark);
    isHarmless = mark < 0;
    search =
        mark < 0 ? null : PendingVerdicts.find(caller, Integer.parseInt(spec.substring(mark + 1)));
    this.loggerIsStatic = loggerIsStatic;
    setTarget(ANY_CLASS.bindTo(this));
  }

  boolean anyClass(@Nullable Object logger, @Nullable Object level, @Nullable Object marker) {
    if (logger == null) {
      return true;
    }
    LoggerGate gate = LoggerGate.of(logger.getClass(), check);
    if (bindings < MAX_BOUND_CLASSES && ++unboundCalls % CALLS_PER_BINDING == 0 && claimBinding()) {
      Privileged.get(() -> bind(logger, gate));
    }
    return gate.mayLog(logger, level, marker) || !isHarmless();
  }

  private boolean isHarmless() {
    BooleanSupplier pending = search;
    if (pending != null) {
      isHarmless = pending.getAsBoolean();
      search = null;
    }
    return isHarmless;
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

  private boolean bind(Object logger, LoggerGate gate) {
    if (!isHarmless()) {
      setTarget(Link.MAY_LOG.neutral());
      return false;
    }
    // The caller's own static field holds such a logger already.
    if (!loggerIsStatic && !TargetTests.outlives(logger.getClass(), caller)) {
      return false;
    }
    MethodHandle asking = TargetTests.ifOfClass(logger.getClass(), gate.constant(), getTarget());
    if (!(loggerIsStatic
        && gate.rank >= 0
        && follow(
            AnnouncedLevel.ofBackend(logger, gate.rank),
            TargetTests.ifSame(logger, Link.MAY_LOG.always(false), asking),
            TargetTests.ifSame(logger, Link.MAY_LOG.always(true), asking),
            asking))) {
      setTarget(asking);
    }
    return true;
  }
}
