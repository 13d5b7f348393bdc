package io.lazylog.runtime.flow.later.bridge;

import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.flow.later.OperatorHooks;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.CoreSubscriber;
import reactor.core.Scannable;
import reactor.core.publisher.Hooks;
import reactor.core.publisher.Operators;
import reactor.core.scheduler.Schedulers;

/** Reactor's own hooks for each operator and each scheduled task. */
public final class ReactorHooks extends OperatorHooks {
  /** A woven program and an agent may each have these. */
  private static final String KEY = ReactorHooks.class.getName();

  /** Each takes stack, which a recursive Mono would run out of. */
  private static final int MAX_DEPTH = 300;

  private static final int MAX_HOPS = 400;

  /** Reactor's own operators serve one subscriber each, but for its sinks and caches. */
  private static final ClassValue<Boolean> MAY_BE_SHARED =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !type.getName()
              .matches("reactor\\.core\\.publisher\\.(Mono|Flux)(?!Cache|Replay|Publish$).*");
        }
      };

  public ReactorHooks() throws ClassNotFoundException {
    // Not later, on an event loop.
    Class.forName(Owners.class.getName());
    Class.forName(OwnedSubscriber.class.getName());
  }

  @Override
  protected void install() {
    Hooks.onEachOperator(KEY, liftIf(publisher -> mayHaveCalls()));
    // For a source that no operator made, such as a pool's. A request that waits there may be
    // served inside a call that has yet to begin, so such a source is always watched.
    Hooks.onLastOperator(
        KEY, liftIf(publisher -> mayHaveCalls() || MAY_BE_SHARED.get(publisher.getClass())));
    Schedulers.onScheduleHook(KEY, this::own);
  }

  @Override
  protected void uninstall() {
    Hooks.resetOnEachOperator(KEY);
    Hooks.resetOnLastOperator(KEY);
    Schedulers.resetOnScheduleHook(KEY);
  }

  /**
   * A publisher that is a Callable must stay one: block() runs it even where blocking is refused.
   */
  private Function<? super Publisher<Object>, ? extends Publisher<Object>> liftIf(
      Predicate<Object> isNeeded) {
    return Operators.liftPublisher(
        publisher -> isNeeded.test(publisher) && !(publisher instanceof Callable),
        (publisher, actual) -> mayHaveCalls() ? own(actual) : ownedByNone(actual));
  }

  /** With no call about, it need not look far downstream. */
  private CoreSubscriber<? super Object> ownedByNone(CoreSubscriber<? super Object> actual) {
    CallTracker[] present = trackers;
    return present.length == 0 || actual instanceof OwnedSubscriber
        ? actual
        : new OwnedSubscriber<>(actual, new Owners(present), null, 0);
  }

  private boolean mayHaveCalls() {
    for (CallTracker tracker : trackers) {
      if (tracker.mayHaveCalls()) {
        return true;
      }
    }
    return false;
  }

  /** It belongs where the next one downstream does, as the subscribing thread may be any. */
  private CoreSubscriber<? super Object> own(CoreSubscriber<? super Object> actual) {
    CallTracker[] present = trackers;
    Owners ofItsOwn = null;
    Object at = actual;
    for (int hops = 0; hops < MAX_HOPS; hops++) {
      if (at instanceof OwnedSubscriber) {
        OwnedSubscriber<?> next = (OwnedSubscriber<?>) at;
        if (next.depth >= MAX_DEPTH) {
          break;
        }
        return ofItsOwn == null
            ? new OwnedSubscriber<>(actual, next.owners, next, next.depth + 1)
            : new OwnedSubscriber<>(actual, ofItsOwn, null, next.depth + 1);
      }
      if (at == null) {
        return new OwnedSubscriber<>(actual, new Owners(present), null, 0);
      }
      Object caller = subscriberBeyondCall(at);
      ofItsOwn = ofItsOwn == null && caller != null ? new Owners(present) : ofItsOwn;
      at = caller != null ? caller : downstreamOf(at);
    }
    return actual;
  }

  private static @Nullable Object downstreamOf(Object subscriber) {
    try {
      return subscriber instanceof Scannable
          ? ((Scannable) subscriber).scanUnsafe(Scannable.Attr.ACTUAL)
          : null;
    } catch (RuntimeException willNotTell) {
      return null;
    }
  }

  private Runnable own(Runnable task) {
    if (!mayHaveCalls()) {
      return task;
    }
    Owners owners = new Owners(trackers);
    return () -> {
      @Nullable CallListener[] visits = owners.enter();
      try {
        task.run();
      } finally {
        Owners.leave(visits);
      }
    };
  }
}
