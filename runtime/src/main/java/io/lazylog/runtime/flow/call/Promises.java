package io.lazylog.runtime.flow.call;

import io.lazylog.runtime.support.Supertypes;
import org.jspecify.annotations.Nullable;

/** Knows the types whose work is not done when a method returns them. */
public final class Promises {
  private static final String[] TYPES = {
    "java.util.concurrent.Future",
    "java.util.concurrent.CompletionStage",
    "java.util.concurrent.Flow$Publisher",
    ".reactivestreams.Publisher",
    ".ObservableSource",
    ".SingleSource",
    ".MaybeSource",
    ".CompletableSource",
    "rx.Observable",
    "rx.Single",
    "io.smallrye.mutiny.Uni",
    "io.vertx.core.Future",
    "kotlinx.coroutines.Job",
    "kotlinx.coroutines.flow.Flow",
    "scala.concurrent.Future",
    "org.springframework.web.context.request.async.DeferredResult"
  };

  private static final ClassValue<Boolean> IS_PROMISE =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Supertypes.anyEndsWith(type, TYPES);
        }
      };

  private Promises() {}

  public static boolean isPromise(Class<?> type) {
    return IS_PROMISE.get(type);
  }

  /**
   * Takes a result that stood for the call's outcome. Null unless the real one is still to come.
   */
  public static @Nullable String warningFor(String method, @Nullable Object result) {
    return result == null || !isPromise(result.getClass())
        ? null
        : method
            + " returns a "
            + result.getClass().getName()
            + ", whose outcome is not followed: only its assembly is timed, and a later failure is not seen";
  }
}
