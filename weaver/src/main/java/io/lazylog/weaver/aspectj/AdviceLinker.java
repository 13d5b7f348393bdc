package io.lazylog.weaver.aspectj;

import static java.util.Objects.requireNonNull;

import io.lazylog.aspects.AnnotatedTracing;
import io.lazylog.aspects.CallJoinPoint;
import io.lazylog.aspects.FlowTracing;
import io.lazylog.runtime.flow.MethodSpec;
import io.lazylog.runtime.flow.TracedMethod;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Linker;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Text;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.runtime.internal.CFlowCounter;

/** Links woven code to the advice of {@link FlowTracing}. */
final class AdviceLinker implements Linker {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  // The advice keeps no state, so one instance serves every concrete aspect.
  private final FlowTracing aspect = new AnnotatedTracing();
  private final Map<Link, CallSite> sharedSites = new ConcurrentHashMap<>();
  private final Map<String, CFlowCounter> flowCounters = new ConcurrentHashMap<>();

  @Override
  public CallSite link(Link link, Class<?> caller, String spec)
      throws ReflectiveOperationException {
    switch (link) {
      case OPEN:
        // The other links may first be needed at the end of the stack, where making them would
        // fail.
        shareSites();
        return new OpeningSite(new TracedMethod(caller, MethodSpec.decode(spec)));
      case CATCHING:
        return site(
            link, MethodHandles.insertArguments(advice("catching"), 0, Integer.parseInt(spec)));
      case FLOW_STEP:
      case IS_IN_FLOW:
        List<String> parts = Text.split(spec, ' ');
        CFlowCounter counter =
            flowCounters.computeIfAbsent(parts.get(1), name -> new CFlowCounter());
        return site(link, LOOKUP.bind(counter, parts.get(0), link.type()));
      default:
        return requireNonNull(sharedSites.get(link));
    }
  }

  private void shareSites() {
    if (!sharedSites.containsKey(Link.THROWING)) {
      share(Link.IS_OBSERVED, advice("observed"));
      share(Link.SET_ARGUMENTS, Handles.of(LOOKUP, CallJoinPoint.class, "setArguments"));
      share(Link.ENTER, advice("enter").bindTo(aspect));
      share(Link.EXIT, advice("exit").bindTo(aspect));
      share(Link.CONSTRUCTED, advice("constructed").bindTo(aspect));
      share(Link.THROWING, advice("throwing").bindTo(aspect));
    }
  }

  private void share(Link link, MethodHandle target) {
    sharedSites.put(link, site(link, target));
  }

  private static MethodHandle advice(String name) {
    return Handles.of(LOOKUP, FlowTracing.class, name);
  }

  private static CallSite site(Link link, MethodHandle target) {
    return new ConstantCallSite(MethodHandles.explicitCastArguments(target, link.type()));
  }
}
