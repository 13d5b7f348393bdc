package io.lazylog.agent.gate;

import io.lazylog.agent.link.Handles;
import io.lazylog.agent.link.Link;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/** One link of a fluent chain. It learns the class of the builder that discards everything. */
final class BuilderSite extends MutableCallSite {
  private static final MethodHandle ANY_CLASS = Handles.of(MethodHandles.lookup(), "anyClass");

  private final Class<?> caller;
  private final boolean lastLink;
  private boolean learned;

  BuilderSite(Class<?> caller, boolean lastLink) {
    super(Link.MAY_BUILD.type());
    this.caller = caller;
    this.lastLink = lastLink;
    setTarget(MethodHandles.dropArguments(ANY_CLASS.bindTo(this), 1, Object.class, Object.class));
  }

  boolean anyClass(@Nullable Object builder) {
    if (!learned && builder != null && BuilderGate.discards(builder)) {
      learned = true;
      MethodHandle no =
          MethodHandles.dropArguments(
              MethodHandles.constant(boolean.class, false), 0, type().parameterList());
      GuardSite.bind(this, caller, builder.getClass(), no);
    }
    return BuilderGate.mayBuild(lastLink, builder);
  }
}
