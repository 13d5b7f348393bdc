package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/**
 * One guarded statement. Once it is in use it binds itself to up to two logger classes, which lets
 * the JIT treat their gates as constants. Only the class is remembered, never an answer.
 */
final class GuardSite extends MutableCallSite {
  private static final MethodHandle ANY_CLASS = Handles.of(MethodHandles.lookup(), "anyClass");
  private static final MethodHandle HAS_CLASS = Handles.of(MethodHandles.lookup(), "hasClass");
  private static final int MAX_BOUND_CLASSES = 2;

  /** Binding costs more than the few calls that most statements get, all of them at start-up. */
  private static final int CALLS_PER_BINDING = 64;

  private final Class<?> caller;
  private final String check;
  private int unboundCalls;

  GuardSite(Class<?> caller, String check) {
    super(Link.MAY_LOG.type());
    this.caller = caller;
    this.check = check;
    setTarget(ANY_CLASS.bindTo(this));
  }

  boolean anyClass(@Nullable Object logger, @Nullable Object level, @Nullable Object marker) {
    if (logger == null) {
      return true;
    }
    Class<?> type = logger.getClass();
    LoggerGate gate = LoggerGate.of(type, check);
    // A race costs a binding at worst.
    if (unboundCalls < MAX_BOUND_CLASSES * CALLS_PER_BINDING
        && ++unboundCalls % CALLS_PER_BINDING == 0) {
      bind(this, caller, type, gate.constant());
    }
    return gate.mayLog(logger, level, marker);
  }

  /** Sends a site's calls on objects of this class to a target of their own. */
  static void bind(MutableCallSite site, Class<?> caller, Class<?> type, MethodHandle target) {
    if (outlives(type, caller)) {
      site.setTarget(MethodHandles.guardWithTest(HAS_CLASS.bindTo(type), target, site.getTarget()));
    }
  }

  static boolean hasClass(Class<?> expected, @Nullable Object logger) {
    return logger != null && logger.getClass() == expected;
  }

  /** A shared library that is handed a web application's logger must not keep its class. */
  private static boolean outlives(Class<?> type, Class<?> caller) {
    ClassLoader owner = type.getClassLoader();
    for (ClassLoader loader = caller.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader == owner) {
        return true;
      }
    }
    return owner == null;
  }
}
