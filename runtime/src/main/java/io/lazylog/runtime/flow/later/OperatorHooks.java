package io.lazylog.runtime.flow.later;

import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.support.Background;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.EventLoops;
import io.lazylog.runtime.support.Supertypes;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each of Reactor's operators in the call that subscribed to it. A thread alone does not
 * tell: one that gives a connection back to a pool goes on with the request that waited for it.
 */
public abstract class OperatorHooks {
  private static final String BRIDGE = "io.lazylog.runtime.flow.later.bridge.ReactorHooks";
  private static final CallTracker[] NONE = {};

  /** By a class of each copy of Reactor. */
  private static final ClassCache<AtomicReference<@Nullable OperatorHooks>> OF_REACTOR =
      ClassCache.of(type -> new AtomicReference<>());

  private static final Set<OperatorHooks> ALL = Collections.newSetFromMap(new WeakHashMap<>());
  private static final Set<CallTracker> ASKED = ConcurrentHashMap.newKeySet();

  /** The hooks are in place while there are any. */
  protected volatile CallTracker[] trackers = NONE;

  protected abstract void install();

  protected abstract void uninstall();

  /** Before the first call of a method with this result, so that its operators are followed too. */
  public static void prepare(CallTracker tracker, Class<?> result) {
    Class<?> publisher = Supertypes.named(result, "reactor.core.CorePublisher");
    if (publisher != null && ClassInitialisation.isComplete(result)) {
      serve(tracker, publisher);
    }
  }

  /** From now on, or soon on an event loop, which must not load the bridge. */
  static void serve(CallTracker tracker, Class<?> ofReactor) {
    OperatorHooks known = OF_REACTOR.get(ofReactor).get();
    if (known != null && Arrays.asList(known.trackers).contains(tracker)) {
      return;
    }
    ASKED.add(tracker);
    if (EventLoops.isCurrent()) {
      Background.submit(() -> add(tracker, ofReactor));
    } else {
      add(tracker, ofReactor);
    }
  }

  /** Operators that were assembled meanwhile only pass their signals on. */
  public static synchronized void dismiss(CallTracker tracker) {
    ASKED.remove(tracker);
    for (OperatorHooks hooks : ALL) {
      hooks.trackers =
          Stream.of(hooks.trackers)
              .filter(each -> !each.equals(tracker))
              .toArray(CallTracker[]::new);
      if (hooks.trackers.length == 0) {
        hooks.uninstall();
      }
    }
    ALL.removeIf(hooks -> hooks.trackers.length == 0);
  }

  private static synchronized void add(CallTracker tracker, Class<?> ofReactor) {
    AtomicReference<@Nullable OperatorHooks> known = OF_REACTOR.get(ofReactor);
    OperatorHooks hooks = known.get() != null ? known.get() : create(ofReactor);
    known.set(hooks);
    if (ASKED.contains(tracker) && !Arrays.asList(hooks.trackers).contains(tracker)) {
      hooks.trackers =
          Stream.concat(Stream.of(hooks.trackers), Stream.of(tracker)).toArray(CallTracker[]::new);
      if (ALL.add(hooks)) {
        hooks.install();
      }
    }
  }

  private static OperatorHooks create(Class<?> ofReactor) {
    try {
      return Bridges.create(BRIDGE, ofReactor, OperatorHooks.class);
    } catch (ReflectiveOperationException | LinkageError otherVersion) {
      Console.sayOnce("the operators of this version of Reactor are not followed: " + otherVersion);
      return new OperatorHooks() {
        @Override
        protected void install() {}

        @Override
        protected void uninstall() {}
      };
    }
  }

  /** If {@link Reactor} has put this at the end of a method's chain, the caller's subscriber. */
  protected static @Nullable Object subscriberBeyondCall(Object subscriber) {
    WatchedSubscription watched = Reflection.handlerOf(subscriber, WatchedSubscription.class);
    return watched == null ? null : watched.subscriber;
  }
}
