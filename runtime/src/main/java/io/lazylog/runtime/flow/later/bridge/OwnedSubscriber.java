package io.lazylog.runtime.flow.later.bridge;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.CallListener;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.CoreSubscriber;
import reactor.core.Fuseable;
import reactor.core.Scannable;
import reactor.util.context.Context;

/**
 * Stands after one operator, and passes everything on in the calls that own it. Requests, context
 * and fusion stay as they were. The queue's methods that Reactor never calls are left to throw.
 */
final class OwnedSubscriber<T>
    implements CoreSubscriber<T>, Fuseable.QueueSubscription<T>, Scannable {
  final Owners owners;

  /** How many more there are downstream. */
  final int depth;

  private final CoreSubscriber<? super T> actual;

  /** The next one downstream in the same call, if any. */
  private final @Nullable OwnedSubscriber<?> next;

  private volatile @Nullable Subscription subscription;

  /**
   * What the operator before it has been given. Any other signal means that it has handled that.
   */
  private volatile @Nullable Throwable failure;

  OwnedSubscriber(
      CoreSubscriber<? super T> actual,
      Owners owners,
      @Nullable OwnedSubscriber<?> next,
      int depth) {
    this.actual = actual;
    this.owners = owners;
    this.next = next;
    this.depth = depth;
  }

  @Override
  public Context currentContext() {
    return actual.currentContext();
  }

  @Override
  public void onSubscribe(Subscription given) {
    subscription = given;
    @Nullable CallListener[] visits = owners.enter();
    try {
      actual.onSubscribe(this);
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public void onNext(T value) {
    noteRecovery();
    @Nullable CallListener[] visits = owners.enter();
    try {
      actual.onNext(value);
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public void onComplete() {
    noteRecovery();
    @Nullable CallListener[] visits = owners.enter();
    try {
      actual.onComplete();
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public void onError(Throwable thrown) {
    failure = null;
    if (next != null && !isSignal(thrown)) {
      next.failure = thrown;
    }
    @Nullable CallListener[] visits = owners.enter();
    try {
      actual.onError(thrown);
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public void request(long count) {
    @Nullable CallListener[] visits = owners.enter();
    try {
      requireNonNull(subscription).request(count);
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public void cancel() {
    @Nullable CallListener[] visits = owners.enter();
    try {
      requireNonNull(subscription).cancel();
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public @Nullable T poll() {
    @Nullable CallListener[] visits = owners.enter();
    try {
      return queue().poll();
    } finally {
      Owners.leave(visits);
    }
  }

  @Override
  public int requestFusion(int mode) {
    return subscription instanceof Fuseable.QueueSubscription
        ? queue().requestFusion(mode)
        : Fuseable.NONE;
  }

  @Override
  public int size() {
    return subscription instanceof Fuseable.QueueSubscription ? queue().size() : 0;
  }

  @Override
  public boolean isEmpty() {
    return !(subscription instanceof Fuseable.QueueSubscription) || queue().isEmpty();
  }

  @Override
  public void clear() {
    if (subscription instanceof Fuseable.QueueSubscription) {
      queue().clear();
    }
  }

  @Override
  @SuppressWarnings("rawtypes") // Reactor declares it so.
  public @Nullable Object scanUnsafe(Attr key) {
    return key.equals(Attr.ACTUAL) ? actual : key.equals(Attr.PARENT) ? subscription : null;
  }

  @SuppressWarnings("unchecked") // It has the elements that this subscriber gets.
  private Fuseable.QueueSubscription<T> queue() {
    return (Fuseable.QueueSubscription<T>) requireNonNull(subscription);
  }

  /** Spring finds out in this way that there is no transaction, in every query. */
  private static boolean isSignal(Throwable thrown) {
    return thrown.getClass().getName().startsWith("org.springframework.")
        && thrown.getStackTrace().length == 0;
  }

  private void noteRecovery() {
    Throwable handled = failure;
    if (handled != null) {
      failure = null;
      owners.tellOfHandled(handled);
    }
  }
}
