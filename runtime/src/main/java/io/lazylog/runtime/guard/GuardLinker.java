package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.savings.SkipCounts;
import io.lazylog.runtime.support.Background;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.EventLoops;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;

/** Links the calls that the guard pass adds. */
public final class GuardLinker {
  private GuardLinker() {}

  public static CallSite link(Link link, Class<?> caller, String spec)
      throws ReflectiveOperationException {
    switch (link) {
      case MAY_LOG:
      case MAY_LOG_STATIC:
        return new GuardSite(caller, spec, link == Link.MAY_LOG_STATIC);
      case MAY_BUILD:
        return new BuilderSite(
            caller, new ArgumentVerdict(caller, spec).test.equals(BuilderGate.LAST_LINK));
      case MAY_ACT:
      case MAY_PASS:
        return wrapperSite(link, caller, new ArgumentVerdict(caller, spec));
      default:
        return new ConstantCallSite(SkipCounts.counter(caller, spec));
    }
  }

  private static CallSite wrapperSite(Link link, Class<?> caller, ArgumentVerdict arguments)
      throws ReflectiveOperationException {
    if (arguments.isKnown() || !EventLoops.isCurrent()) {
      return new ConstantCallSite(wrapperTest(link, caller, arguments));
    }
    CallSite site = new MutableCallSite(link.neutral());
    Background.submit(
        () -> {
          try {
            site.setTarget(wrapperTest(link, caller, arguments));
          } catch (ReflectiveOperationException | LinkageError e) {
            Console.explain("cannot link a guard in " + caller.getName() + ": " + e);
          }
        });
    return site;
  }

  private static MethodHandle wrapperTest(Link link, Class<?> caller, ArgumentVerdict arguments)
      throws ReflectiveOperationException {
    // Asking a wrapper can have effects itself, so the verdict cannot come after that.
    if (arguments.mustRun()) {
      return link.neutral();
    }
    String spec = arguments.test;
    if (link == Link.MAY_PASS) {
      return WrapperGate.compile(caller, spec);
    }
    Class<?> owner =
        Class.forName(
            CalledMethod.decode(spec).owner.replace('/', '.'), false, caller.getClassLoader());
    return ProvenGate.of(owner, spec, false).constant();
  }
}
