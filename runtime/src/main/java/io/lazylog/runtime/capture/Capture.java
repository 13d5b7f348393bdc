package io.lazylog.runtime.capture;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.Announcer;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.watch.LevelWatch;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One user's wish for statements. All that are open share one {@link Tap} in each back end, so that
 * none takes a statement from another, and the last to close leaves the back ends as they were.
 */
public final class Capture {
  /** For a statement that is between its level check and its write. */
  private static final long GRACE_NANOS = 200_000_000L;

  private static final int MAX_GRACES = 25;
  private static final Severity[] BY_RANK = Severity.values();
  private static final ReentrantLock LOCK = new ReentrantLock();

  /** The tap's class, by the name of its back end's logger class. */
  private static final Map<String, String> BRIDGES = bridges();

  /** Each lives as long as its library, so that a web application can be unloaded. */
  private static final ClassCache<AtomicReference<@Nullable Tap>> TAP_OF =
      ClassCache.of(type -> new AtomicReference<>());

  private static final Set<Class<?>> TAPPED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private static volatile Capture[] open = {};

  private final Collector.Finder finder;

  private Capture(Collector.Finder finder) {
    this.finder = finder;
  }

  /** It gets nothing from a back end until it has asked for that one's {@link #tap}. */
  public static Capture open(Collector.Finder finder) {
    Capture capture = new Capture(finder);
    LOCK.lock();
    try {
      widen(
          () -> open = Stream.concat(Stream.of(open), Stream.of(capture)).toArray(Capture[]::new));
      return capture;
    } finally {
      LOCK.unlock();
    }
  }

  /** Runs a change after which a finder may want more, with the guards told beforehand. */
  public static void widen(Runnable change) {
    LevelWatch.beforeWrite(Capture.class, null);
    try {
      change.run();
    } finally {
      LevelWatch.afterWrite();
    }
  }

  /** The logger classes whose back ends can be tapped. */
  public static Set<String> loggerClassNames() {
    return BRIDGES.keySet();
  }

  /**
   * Taps the back end of that logger class, wherever it is not tapped yet. Null if it is of another
   * kind, or has not started: this starts none.
   */
  public @Nullable Tap tap(Class<?> loggerClass) throws ReflectiveOperationException {
    String bridge = BRIDGES.get(loggerClass.getName());
    if (bridge == null) {
      return null;
    }
    AtomicReference<@Nullable Tap> known = TAP_OF.get(loggerClass);
    if (known.get() == null && ClassInitialisation.isComplete(loggerClass)) {
      known.compareAndSet(null, Bridges.create(bridge, loggerClass, Tap.class));
      TAPPED.add(loggerClass);
    }
    Tap tap = known.get();
    return tap != null && tap.addFilters() ? tap : null;
  }

  /** For a user that does not say when a thread is no longer chosen. */
  public void forgetOldAnswers() {
    Lift.forgetOld();
  }

  /** The last one takes a moment. */
  public void close() {
    LOCK.lock();
    try {
      widen(
          () ->
              open = Stream.of(open).filter(other -> !other.equals(this)).toArray(Capture[]::new));
      if (open.length == 0) {
        removeTaps();
      }
    } finally {
      LOCK.unlock();
    }
  }

  /** Null unless the current thread is chosen. */
  public static @Nullable Collector collectorFor(String logger, Severity level) {
    Collector all = null;
    for (Capture capture : open) {
      Collector own = capture.finder.find(logger, level);
      all = own == null ? all : all == null ? own : both(all, own);
    }
    return all;
  }

  /** What a guard need know of a {@link TapFilter}. Takes a {@link Severity#rank}. */
  public static boolean wantsOfCurrentThread(String logger, int rank) {
    return ChosenThreads.mayIncludeCurrent() && finderOf(logger, BY_RANK[rank]) != null;
  }

  /** Tells when that answer may change. */
  public static Announcer announcerFor(String logger, int rank) {
    boolean isWanted =
        Stream.of(open).anyMatch(capture -> capture.finder.mayWant(logger, BY_RANK[rank]));
    return new Announcer(Capture.class) {
      @Override
      public @Nullable MethodHandle exemptsCurrentThread() {
        return isWanted ? ChosenThreads.MAY_INCLUDE_CURRENT : null;
      }
    };
  }

  /** The current thread is about to log an event at ERROR or above. */
  public static void beforeError(String logger, Outlet outlet) {
    for (Capture capture : open) {
      capture.finder.beforeError(logger, outlet);
    }
  }

  static boolean hasCurrentThread() {
    for (Capture capture : open) {
      if (capture.finder.hasCurrentThread()) {
        return true;
      }
    }
    return false;
  }

  static Collector.@Nullable Finder finderOf(String logger, Severity level) {
    for (Capture capture : open) {
      if (capture.finder.find(logger, level) != null) {
        return capture.finder;
      }
    }
    return null;
  }

  private static Collector both(Collector first, Collector second) {
    return new Collector() {
      @Override
      public void take(Offer statement) {
        first.take(statement);
        second.take(statement);
      }

      @Override
      public void miss() {
        first.miss();
        second.miss();
      }

      @Override
      public Collector reserve() {
        return both(first.reserve(), second.reserve());
      }
    };
  }

  private static void removeTaps() {
    List<Tap> taps = new ArrayList<>();
    for (Class<?> type : TAPPED.toArray(new Class<?>[0])) {
      taps.add(requireNonNull(TAP_OF.get(type).getAndSet(null)));
    }
    TAPPED.clear();
    taps.forEach(Tap::removeFilters);
    for (int i = 0;
        i < MAX_GRACES && !taps.isEmpty() && (i == 0 || !taps.stream().allMatch(Tap::isDrained));
        i++) {
      LockSupport.parkNanos(GRACE_NANOS);
    }
    taps.forEach(Tap::removeGates);
    Lift.forgetBefore(System.nanoTime());
  }

  private static Map<String, String> bridges() {
    Map<String, String> bridges = new LinkedHashMap<>();
    for (LoggingLibrary library : Libraries.ALL) {
      for (KnownLogger logger : library.loggers()) {
        if (logger.tapClass() != null) {
          bridges.put(logger.classNames.get(0), logger.tapClass());
        }
      }
    }
    return bridges;
  }
}
