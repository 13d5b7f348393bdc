package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Linker;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.savings.SkipCounts;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;

/** Links the calls that the guard pass adds. */
public final class GuardLinker implements Linker {
  @Override
  public CallSite link(Link link, Class<?> caller, String spec)
      throws ReflectiveOperationException {
    switch (link) {
      case MAY_LOG:
      case MAY_LOG_STATIC:
        return new GuardSite(caller, spec, link == Link.MAY_LOG_STATIC);
      case MAY_BUILD:
        return new BuilderSite(caller, spec.equals(BuilderGate.LAST_LINK));
      case MAY_ACT:
      case MAY_PASS:
        // Asking a wrapper can have effects itself, so the verdict cannot come after that.
        return new ConstantCallSite(
            new ArgumentVerdict(caller, spec).mustRun()
                ? link.neutral()
                : wrapperTest(link, caller, ArgumentVerdict.removeFrom(spec)));
      default:
        return new ConstantCallSite(SkipCounts.counter(spec));
    }
  }

  private static MethodHandle wrapperTest(Link link, Class<?> caller, String spec)
      throws ReflectiveOperationException {
    if (link == Link.MAY_PASS) {
      return WrapperGate.compile(caller, spec);
    }
    Class<?> owner =
        Class.forName(
            CalledMethod.decode(spec).owner.replace('/', '.'), false, caller.getClassLoader());
    return ProvenGate.of(owner, spec, false).constant();
  }
}
