package io.lazylog.weaver.aspectj;

import io.lazylog.aspects.CallJoinPoint;
import io.lazylog.runtime.flow.LevelQuestion;
import io.lazylog.runtime.flow.TracedMethod;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * Opens the calls of one traced method. Once the method has its logger the site binds that, so the
 * JIT can reduce a call with tracing off to a look at the level.
 */
final class OpeningSite extends MutableCallSite {
  private static final MethodHandle UNBOUND = Handles.of(MethodHandles.lookup(), "unbound");
  private static final MethodHandle BOUND = Handles.of(MethodHandles.lookup(), "bound");

  private final TracedMethod method;
  private final CallJoinPoint shared;

  OpeningSite(TracedMethod method) {
    super(Link.OPEN.type());
    this.method = method;
    shared = new CallJoinPoint(method);
    setTarget(UNBOUND.bindTo(this));
  }

  Object unbound() {
    Object joinPoint = shared.open();
    LevelQuestion shortcut = method.shortcut();
    if (shortcut != null) {
      setTarget(
          MethodHandles.insertArguments(
              BOUND, 0, shared, shortcut.backend, shortcut.logger, shortcut.rank));
    }
    return joinPoint;
  }

  static Object bound(CallJoinPoint shared, Backend backend, Object logger, int rank) {
    try {
      if (backend.byLevelAlone(logger, rank) == Backend.Answer.OFF) {
        return shared;
      }
    } catch (Throwable unsure) {
      // The long way round decides.
    }
    return shared.open();
  }
}
