package io.lazylog.agent.transform;

import io.lazylog.runtime.support.WeakIdentityMap;
import io.lazylog.weaver.ClassProcessor;
import io.lazylog.weaver.ForeignAspects;
import io.lazylog.weaver.classfile.LoaderSource;
import io.lazylog.weaver.config.AopSource;
import io.lazylog.weaver.config.Configuration;
import io.lazylog.weaver.options.Options;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** What the agent keeps for each class loader, none of which refers to its loader strongly. */
final class LoaderStates {
  private final Options options;
  private final AspectJRuntime aspectjRuntime;
  private final WeakIdentityMap<ClassLoader, State> states = new WeakIdentityMap<>();

  LoaderStates(Options options, Instrumentation instrumentation) {
    aspectjRuntime = new AspectJRuntime(instrumentation);
    this.options = options;
  }

  /**
   * Takes no lock while it asks the loader for its files, since the caller may hold the loader's.
   */
  State of(ClassLoader loader) throws IOException {

    State state = states.get(loader);
    if (state != null) {
      return state;
    }
    State created =
        new State(
            new ClassProcessor(
                options, new LoaderSource(loader), AopSource.visibleTo(loader), false));
    if (created.foreignAspects != null) {
      aspectjRuntime.provideTo(loader);
    }
    return states.keepFirst(loader, created);
  }

  static final class State {
    final ClassProcessor processor;
    final @Nullable ForeignAspects foreignAspects;

    State(ClassProcessor processor) {
      this.processor = processor;
      Configuration configuration = processor.configuration();
      foreignAspects =
          configuration.foreignFiles.isEmpty() || configuration.isBroken()
              ? null
              : new ForeignAspects(configuration.foreignFiles);
      if (!configuration.scopes.isEmpty()) {
        AtExit.arm();
      }
    }
  }
}
