package io.lazylog.runtime.flow.later;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.LateOutcome;
import io.lazylog.runtime.flow.call.NoValue;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Supertypes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One copy of Reactor. It gives a returned publisher a stand-in, and never subscribes by itself.
 */
final class Reactor {
  private static final String PUBLISHERS = "reactor.core.publisher.";

  /** A caller may cast to these, and a stand-in would not be one. */
  private static final String[] WITH_MORE_METHODS = {
    PUBLISHERS + "ConnectableFlux", PUBLISHERS + "GroupedFlux", "org.reactivestreams.Processor"
  };

  private static final ClassCache<Optional<Reactor>> BY_CLASS =
      ClassCache.of(
          type -> {
            Class<?> mono = Supertypes.named(type, PUBLISHERS + "Mono");
            Class<?> base = mono != null ? mono : Supertypes.named(type, PUBLISHERS + "Flux");
            if (base == null
                || Modifier.isPublic(type.getModifiers())
                || Stream.of(WITH_MORE_METHODS)
                    .anyMatch(name -> Supertypes.named(type, name) != null)) {
              return Optional.empty();
            }
            try {
              return Optional.of(new Reactor(type, base, mono != null));
            } catch (ReflectiveOperationException | LinkageError otherVersion) {
              return Optional.empty();
            }
          });

  final boolean isMono;
  final Class<?>[] interfaces;
  final Method onSubscribe;
  private final Class<?> base;
  private final Class<?> corePublisher;
  private final Method scan;
  private final Object downstream;
  private final Method from;
  private final Method toCoreSubscriber;
  final Method subscribe;
  private final boolean isConstant;

  /** For a Mono that {@code block} runs on the spot, even where blocking is refused. */
  private final @Nullable Method fromCode;

  private Reactor(Class<?> type, Class<?> base, boolean isMono)
      throws ReflectiveOperationException {
    this.base = base;
    this.isMono = isMono;
    Class<?> subscriber = Reflection.beside(base, "reactor.core.CoreSubscriber");
    Class<?> subscription = Reflection.beside(base, "org.reactivestreams.Subscription");
    interfaces = new Class<?>[] {subscriber, subscription};
    onSubscribe = subscriber.getMethod("onSubscribe", subscription);
    Class<?> attribute = Reflection.beside(base, "reactor.core.Scannable$Attr");
    scan = Reflection.beside(base, "reactor.core.Scannable").getMethod("scanUnsafe", attribute);
    downstream = attribute.getField("ACTUAL").get(null);
    corePublisher = Reflection.beside(base, "reactor.core.CorePublisher");
    Class<?> anySubscriber = Reflection.beside(base, "org.reactivestreams.Subscriber");
    // Mono.from would cancel its source after the value.
    from =
        base.getMethod(
            isMono ? "fromDirect" : "from",
            Reflection.beside(base, "org.reactivestreams.Publisher"));
    toCoreSubscriber =
        Reflection.beside(base, PUBLISHERS + "Operators")
            .getMethod("toCoreSubscriber", anySubscriber);
    subscribe = base.getMethod("subscribe", subscriber);
    String name = type.getName().replace(PUBLISHERS, "");
    isConstant = name.equals("MonoJust") || name.equals("MonoEmpty");
    // Mono.error is often a fallback that nobody subscribes to, so it is no failure until then.
    if (!isMono || !Callable.class.isAssignableFrom(type) || name.equals("MonoError")) {
      fromCode = null;
    } else if (name.equals("MonoRunnable")) {
      fromCode = base.getMethod("fromRunnable", Runnable.class);
    } else {
      fromCode = base.getMethod("fromCallable", Callable.class);
    }
  }

  /** Null unless instances of the class can be followed. */
  static @Nullable Reactor of(Class<?> type) {
    return BY_CLASS.get(type).orElse(null);
  }

  /** Returns the stand-in, or null if none is needed. */
  @Nullable Object watch(Object publisher, Call call) throws ReflectiveOperationException {
    call.forEachTracker(tracker -> OperatorHooks.serve(tracker, corePublisher));
    LateOutcome outcome = call.expectLateOutcome();
    if (outcome == null) {
      return null;
    }
    if (isConstant) {
      outcome.comesFrom(CompletableFuture.completedFuture(valueOf(publisher)), publisher);
      return null;
    }
    Object standIn;
    if (fromCode != null) {
      standIn = fromCode.invoke(null, new WatchedCode((Callable<?>) publisher, outcome));
    } else {
      Object watched =
          Proxy.newProxyInstance(
              base.getClassLoader(),
              new Class<?>[] {corePublisher},
              (proxy, method, arguments) ->
                  subscribe(proxy, method, arguments, publisher, outcome));
      standIn = from.invoke(null, watched);
    }
    outcome.comesFromSubscribing(publisher);
    return base.cast(standIn);
  }

  /** The subscriber that this one passes its signals to, if it tells. */
  @Nullable Object after(Object subscriber) {
    try {
      return scan.getDeclaringClass().isInstance(subscriber)
          ? scan.invoke(subscriber, downstream)
          : null;
    } catch (ReflectiveOperationException willNotTell) {
      return null;
    }
  }

  /** Subscribing runs the program's code too, as that of {@code Mono.defer}. */
  private @Nullable Object subscribe(
      Object proxy,
      Method method,
      @Nullable Object[] arguments,
      Object publisher,
      LateOutcome outcome)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return Reflection.asObject(proxy, method, arguments, publisher);
    }
    Object subscriber = requireNonNull(Reflection.call(toCoreSubscriber, null, arguments));
    WatchedSubscription.start(publisher, subscriber, this, outcome);
    return null;
  }

  private static Object valueOf(Object constant) {
    try {
      Object value = ((Callable<?>) constant).call();
      return value == null ? NoValue.EMPTY : value;
    } catch (Exception impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
