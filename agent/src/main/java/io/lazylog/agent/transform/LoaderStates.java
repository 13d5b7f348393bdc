package io.lazylog.agent.transform;

import io.lazylog.agent.classfile.LoaderSource;
import io.lazylog.agent.config.AopSource;
import io.lazylog.agent.config.Configuration;
import io.lazylog.agent.options.Options;
import java.io.IOException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the agent keeps for each class loader, none of which refers to its loader strongly. */
final class LoaderStates {
  private final Options options;
  private final Map<Key, State> states = new ConcurrentHashMap<>();
  private final ReferenceQueue<ClassLoader> collected = new ReferenceQueue<>();

  LoaderStates(Options options) {
    this.options = options;
  }

  /**
   * Takes no lock while it asks the loader for its files, since the caller may hold the loader's.
   */
  State of(ClassLoader loader) throws IOException {
    for (Object stale; (stale = collected.poll()) != null; ) {
      states.remove(stale);
    }
    State state = states.get(new Key(loader, null));
    if (state != null) {
      return state;
    }
    State created =
        new State(
            new ClassProcessor(
                options, new LoaderSource(loader), AopSource.visibleTo(loader), false));
    State raced = states.putIfAbsent(new Key(loader, collected), created);
    return raced == null ? created : raced;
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

  /** By identity: a loader's own {@code equals} is application code. */
  private static final class Key extends WeakReference<ClassLoader> {
    private final int hash;

    Key(ClassLoader loader, @Nullable ReferenceQueue<ClassLoader> queue) {
      super(loader, queue);
      hash = System.identityHashCode(loader);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Key && get() != null && get() == ((Key) other).get());
    }
  }
}
