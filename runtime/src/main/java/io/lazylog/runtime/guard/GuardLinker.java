package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Linker;
import io.lazylog.runtime.savings.SkipCounts;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;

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
      case MAY_PASS:
        return new ConstantCallSite(WrapperGate.compile(caller, spec));
      default:
        return new ConstantCallSite(SkipCounts.counter(spec));
    }
  }
}
