package io.lazylog.runtime.flow.later;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.LateOutcome;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Supertypes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One copy of Kotlin's library. A suspend function that ends in a call of another is never resumed
 * itself, so its outcome is taken from a continuation that is put before its caller's.
 */
final class Coroutines {
  private static final String INTERNAL = "kotlin.coroutines.jvm.internal.";

  /** Each watched call takes some stack as its result goes back, where Kotlin's own take none. */
  private static final int MAX_NESTED = 50;

  private static final int MAX_SEARCHED_FRAMES = 200;

  private static final ClassCache<Optional<Coroutines>> BY_CLASS =
      ClassCache.of(
          type -> {
            Class<?> continuation = Supertypes.named(type, "kotlin.coroutines.Continuation");
            try {
              return continuation == null
                  ? Optional.empty()
                  : Optional.of(new Coroutines(type, continuation));
            } catch (ReflectiveOperationException | LinkageError otherVersion) {
              Console.sayOnce(
                  "only the first part of each suspend function is timed, as this Kotlin is not known: "
                      + otherVersion);
              return Optional.empty();
            }
          });

  final Class<?> stackFrame;
  private final Class<?> continuation;
  private final Class<?> failureType;
  private final Field exceptionOfFailure;
  private final Method callerFrame;
  private final Method resumeWith;
  private final Method create;
  private final Object suspendAtOnce;
  private final Object unit;
  private final boolean canBeDispatched;

  /** Of a class that the compiler made for one function. */
  private final @Nullable Field label;

  private Coroutines(Class<?> type, Class<?> continuation) throws ReflectiveOperationException {
    this.continuation = continuation;
    stackFrame = Reflection.beside(continuation, INTERNAL + "CoroutineStackFrame");
    callerFrame = stackFrame.getMethod("getCallerFrame");
    resumeWith = continuation.getMethod("resumeWith", Object.class);
    failureType = Reflection.beside(continuation, "kotlin.Result$Failure");
    exceptionOfFailure = failureType.getField("exception");
    unit = Reflection.beside(continuation, "kotlin.Unit").getField("INSTANCE").get(null);
    Class<?> intrinsics =
        Reflection.beside(continuation, "kotlin.coroutines.intrinsics.IntrinsicsKt");
    Class<?> function = Reflection.beside(continuation, "kotlin.jvm.functions.Function1");
    create =
        PrivateAccess.open(
            intrinsics.getMethod("createCoroutineUnintercepted", function, continuation));
    Object suspended =
        PrivateAccess.open(intrinsics.getMethod("getCOROUTINE_SUSPENDED")).invoke(null);
    suspendAtOnce =
        Proxy.newProxyInstance(
            function.getClassLoader(),
            new Class<?>[] {function},
            (proxy, method, arguments) ->
                method.getDeclaringClass() == Object.class
                    ? Reflection.asObject(proxy, method, arguments, suspended)
                    : suspended);
    canBeDispatched = Supertypes.named(type, INTERNAL + "ContinuationImpl") != null;
    label = canBeDispatched ? labelOf(type) : null;
  }

  /** For continuations of this class. */
  static @Nullable Coroutines of(Class<?> type) {
    return BY_CLASS.get(type).orElse(null);
  }

  /**
   * A function's own continuation sets the sign of its label before it calls the function again.
   */
  void noteIfResumed(Object given, Call call) throws ReflectiveOperationException {
    if (label == null || label.getInt(given) >= 0) {
      return;
    }
    // Each layer of tracing has put two frames there, and so has each caller that ends in this
    // call.
    Object frame = callerOf(given);
    for (int others = 0; frame != null && others < 2; frame = callerOf(frame)) {
      WatchedContinuation watched = Reflection.handlerOf(frame, WatchedContinuation.class);
      if (watched != null && watched.outcome.call.spec.equals(call.spec)) {
        call.resume(watched.outcome);
        return;
      }
      others = watched == null ? others + 1 : 0;
    }
    call.resume(null);
  }

  /**
   * Returns the continuation that the function is to get, or null for the one that it was given.
   */
  @Nullable Object watch(Object given, Call call) throws ReflectiveOperationException {
    LateOutcome outcome = call.isResumed() ? null : call.expectLateOutcome();
    int nested = outcome == null ? MAX_NESTED : nestingAt(given);
    if (outcome == null || nested >= MAX_NESTED) {
      return null;
    }
    WatchedContinuation watched = new WatchedContinuation(given, this, outcome, nested + 1);
    Object standIn =
        Proxy.newProxyInstance(
            continuation.getClassLoader(), new Class<?>[] {continuation, stackFrame}, watched);
    if (canBeDispatched) {
      // Only Kotlin's own class goes back to its dispatcher. Once started, this one passes on
      // whatever it is resumed with.
      standIn = create.invoke(null, suspendAtOnce, standIn);
      resumeWith.invoke(standIn, unit);
    }
    outcome.comesFrom(watched.result, null);
    return standIn;
  }

  @Nullable Throwable failureIn(@Nullable Object result) throws IllegalAccessException {
    return failureType.isInstance(result) ? (Throwable) exceptionOfFailure.get(result) : null;
  }

  private int nestingAt(Object given) throws ReflectiveOperationException {
    Object frame = given;
    for (int i = 0; frame != null && i < MAX_SEARCHED_FRAMES; i++, frame = callerOf(frame)) {
      WatchedContinuation watched = Reflection.handlerOf(frame, WatchedContinuation.class);
      if (watched != null) {
        return watched.nested;
      }
    }
    return frame == null ? 0 : MAX_NESTED;
  }

  private @Nullable Object callerOf(Object frame) throws ReflectiveOperationException {
    return stackFrame.isInstance(frame) ? callerFrame.invoke(frame) : null;
  }

  private static @Nullable Field labelOf(Class<?> type) throws ReflectiveOperationException {
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals("label") && field.getType() == int.class) {
        return PrivateAccess.open(field);
      }
    }
    return null;
  }
}
