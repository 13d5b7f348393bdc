package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.TargetTests;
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
      if (Privileged.get(() -> ClassCache.outlives(builder.getClass(), caller))) {
        setTarget(
            TargetTests.ifOfClass(builder.getClass(), Link.MAY_BUILD.always(false), getTarget()));
      }
    }
    return BuilderGate.mayBuild(lastLink, builder);
  }
}
