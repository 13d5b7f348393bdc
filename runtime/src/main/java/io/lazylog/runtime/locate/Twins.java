package io.lazylog.runtime.locate;

import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Privileged;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The twins of the loggers that one statement has met. */
final class Twins {
  /** A statement that meets more loggers than this walks for the others. */
  private static final int MAX_LOGGERS = 16;

  private static final ClassCache<Optional<Twin.Factory>> FACTORIES =
      ClassCache.of(type -> Optional.ofNullable(factoryOf(type)));

  private final Place place;
  private final AtomicBoolean isAdding = new AtomicBoolean();
  private volatile Entry[] entries = {};

  Twins(Place place) {
    this.place = place;
  }

  @Nullable Entry find(Object logger) {
    for (Entry entry : entries) {
      if (entry.isOf(logger)) {
        return entry;
      }
    }
    return null;
  }

  /** Null if there is no room, or one is being added: that loads classes, whose loader may log. */
  @Nullable Entry add(Object logger) {
    if (entries.length >= MAX_LOGGERS || !isAdding.compareAndSet(false, true)) {
      return null;
    }
    try {
      Entry added = Privileged.get(() -> entryOf(logger));
      Entry[] more = Arrays.copyOf(entries, entries.length + 1);
      more[more.length - 1] = added;
      entries = more;
      return added;
    } finally {
      isAdding.set(false);
    }
  }

  private Entry entryOf(Object logger) {
    try {
      return new Entry(logger, Backends.innermost(logger), twinOf(logger, place));
    } catch (Throwable failure) {
      Place.sayLeftTo(logger.getClass(), "since " + failure);
      return new Entry(logger, logger, null);
    }
  }

  /** Null if the logger, or one behind it, is of no class that has twins. */
  static @Nullable Twin twinOf(Object logger, Place place) throws Throwable {
    Twin.Factory factory = FACTORIES.get(logger.getClass()).orElse(null);
    return factory == null ? null : factory.twinOf(logger, place);
  }

  private static Twin.@Nullable Factory factoryOf(Class<?> type) {
    KnownLogger known = Backends.declarationOf(type);
    String factory = known == null ? null : known.twinFactoryClass();
    try {
      if (factory != null) {
        return Bridges.create(factory, type, Twin.Factory.class);
      }
      if (known != null
          && (known.kind == KnownLogger.Kind.DELEGATING
              || known.kind == KnownLogger.Kind.TRANSPARENT)) {
        return new AdapterCopier(type);
      }
      // Such a logger stands in for a moment, or is a library's own.
      if (known == null || known.kind != KnownLogger.Kind.NEVER_SKIPPED) {
        Place.sayLeftTo(type, "as that is no logger of Log4j 2, Logback or java.util.logging");
      }
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Place.sayLeftTo(type, "as its module is closed or its version unknown: " + e);
    }
    return null;
  }

  static final class Entry {
    final Object logger;

    /** The logger at the end of all adapters, which has the level. */
    final Object innermost;

    final Backend backend;
    final @Nullable Twin twin;

    Entry(Object logger, Object innermost, @Nullable Twin twin) {
      this.logger = logger;
      this.innermost = innermost;
      backend = Backends.of(innermost.getClass());
      this.twin = twin;
    }

    @SuppressWarnings("ReferenceEquality") // A logger's equals is the program's code.
    boolean isOf(@Nullable Object other) {
      return logger == other;
    }
  }

  /** The logger to call in place of the twin's original, if there is one now. */
  static @Nullable Object loggerOf(@Nullable Twin twin) {
    try {
      return twin == null ? null : twin.logger();
    } catch (Throwable unsure) {
      return null;
    }
  }
}
