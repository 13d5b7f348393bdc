package io.lazylog.runtime.library.jul.bridge;

import io.lazylog.runtime.backend.AnnouncingClasses;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.proof.Prover;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Privileged;
import java.util.logging.ConsoleHandler;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;

/**
 * What handlers do with a record. One that reads it later, or on another thread, finds no source or
 * another one, and must go on doing so.
 */
enum HandlerKind {
  /** It is done with the record when {@code publish} returns. */
  AT_ONCE,
  /** The same, and it has an {@code AdapterHook} that asks for the next library's logger. */
  HOOKED,
  UNKNOWN;

  /** What a handler of the user's may give a record to. */
  private static final String DONE_AT_ONCE =
      "java/util/logging/(LogRecord\\.\\w+|\\w*Formatter\\.format\\w*)"
          + "|this:java/util/logging/(\\w+\\.isLoggable|(Stream|Console|File|Socket)Handler\\.publish)";

  private static final ClassCache<HandlerKind> BY_CLASS =
      ClassCache.of(type -> Privileged.get(() -> of(type)));

  /** The last in this order, among the handlers that {@code Logger.log} would visit. */
  static HandlerKind reachedFrom(Logger logger) {
    HandlerKind last = AT_ONCE;
    for (Logger at = logger; at != null; at = at.getUseParentHandlers() ? at.getParent() : null) {
      for (Handler handler : at.getHandlers()) {
        HandlerKind kind = BY_CLASS.get(handler.getClass());
        last = kind.compareTo(last) > 0 ? kind : last;
      }
    }
    return last;
  }

  private static HandlerKind of(Class<?> type) {
    if (AnnouncingClasses.contains(type)) {
      return HOOKED;
    }
    if (Libraries.owns(type.getName().replace('.', '/'))
        && type.getClassLoader() != Handler.class.getClassLoader()) {
      Place.sayLeftTo(type, "as that takes a hook, which only -javaagent can add");
      return UNKNOWN;
    }
    Prover prover = Prover.installed();
    if (type == ConsoleHandler.class
        || type == FileHandler.class
        || type == StreamHandler.class
        || (prover != null
            && prover.onlyHandsTo(
                type,
                "publish",
                "(Ljava/util/logging/LogRecord;)V",
                call -> call.matches(DONE_AT_ONCE)))) {
      return AT_ONCE;
    }
    Place.sayLeftTo(type, "as it may keep a record for later");
    return UNKNOWN;
  }
}
