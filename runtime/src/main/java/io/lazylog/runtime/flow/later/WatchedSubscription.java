package io.lazylog.runtime.flow.later;

import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.LateOutcome;
import io.lazylog.runtime.flow.call.NoValue;
import io.lazylog.runtime.support.Privileged;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a publisher and one subscriber, as both a subscriber and a subscription. It passes
 * each signal, request and context on as it comes.
 */
final class WatchedSubscription implements InvocationHandler {
  /** Each takes much more stack than an operator does, which a recursive Mono would run out of. */
  private static final int MAX_NESTED = 50;

  private static final int MAX_SEARCHED_OPERATORS = 1000;

  private final int nested;
  final Object subscriber;
  private final Reactor reactor;
  private final LateOutcome outcome;
  private final long began;
  private final AtomicBoolean hasEnded = new AtomicBoolean();
  private final AtomicLong elements = new AtomicLong();
  private volatile @Nullable Object subscription;

  private WatchedSubscription(Object subscriber, Reactor reactor, LateOutcome outcome) {
    this.subscriber = subscriber;
    this.reactor = reactor;
    this.outcome = outcome;
    nested = nestingAt(subscriber, reactor) + 1;
    began = outcome.beginSubscription();
  }

  /** Passes a subscriber on to the publisher. */
  static void start(Object publisher, Object subscriber, Reactor reactor, LateOutcome outcome)
      throws Throwable {
    WatchedSubscription watched = new WatchedSubscription(subscriber, reactor, outcome);
    if (watched.nested > MAX_NESTED) {
      watched.end(NoValue.TOO_DEEP, null);
      Reflection.call(reactor.subscribe, publisher, subscriber);
      return;
    }
    Object proxy =
        Privileged.get(
            () ->
                Proxy.newProxyInstance(
                    reactor.interfaces[0].getClassLoader(), reactor.interfaces, watched));
    try {
      watched.during(CallListener.Visit.PRODUCING, reactor.subscribe, publisher, proxy);
    } catch (Throwable thrown) {
      watched.end(null, thrown);
      throw thrown;
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    switch (method.getName()) {
      case "onSubscribe":
        subscription = arguments[0];
        return during(CallListener.Visit.HANDING_OVER, reactor.onSubscribe, subscriber, proxy);
      case "request":
        return during(CallListener.Visit.PRODUCING, method, subscription, arguments);
      case "cancel":
        end(reactor.isMono ? NoValue.CANCELLED : NoValue.ofStream(elements.get(), true), null);
        return Reflection.call(method, subscription);
      case "onNext":
        elements.incrementAndGet();
        if (reactor.isMono) {
          end(arguments[0], null);
        }
        break;
      case "onError":
        end(null, (Throwable) arguments[0]);
        break;
      case "onComplete":
        end(reactor.isMono ? NoValue.EMPTY : NoValue.ofStream(elements.get(), false), null);
        break;
      default:
        return method.getDeclaringClass() == Object.class
            ? Reflection.asObject(proxy, method, arguments, subscriber)
            : Reflection.call(method, subscriber, arguments);
    }
    return during(CallListener.Visit.HANDING_OVER, method, subscriber, arguments);
  }

  private static int nestingAt(Object subscriber, Reactor reactor) {
    Object next = subscriber;
    for (int i = 0; next != null && i < MAX_SEARCHED_OPERATORS; i++, next = reactor.after(next)) {
      WatchedSubscription watched = Reflection.handlerOf(next, WatchedSubscription.class);
      if (watched != null) {
        return watched.nested;
      }
    }
    return next == null ? 0 : MAX_NESTED;
  }

  private void end(@Nullable Object result, @Nullable Throwable failure) {
    if (hasEnded.compareAndSet(false, true)) {
      outcome.endSubscription(began, result, failure);
    }
  }

  private @Nullable Object during(
      CallListener.Visit visit,
      Method method,
      @Nullable Object target,
      @Nullable Object @Nullable ... arguments)
      throws Throwable {
    CallListener[] hosts = outcome.visit(visit);
    try {
      return Reflection.call(method, target, arguments);
    } finally {
      outcome.leave(hosts);
    }
  }
}
