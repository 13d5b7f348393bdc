package io.lazylog.runtime.capture;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.proof.CheckUses;
import io.lazylog.runtime.support.Background;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A level check that was answered with yes although the level is off. A gate stops what follows.
 */
public final class Lift {
  private static final int MAX_KEPT = 100_000;
  private static final long KEPT_NANOS = 60_000_000_000L;
  private static final Map<String, Lift> RECENT = new ConcurrentHashMap<>();

  /** For what the gate stops. */
  public final Collector collector;

  /** The back end's own object. */
  public final Object logger;

  final Collector owner;
  final String key;
  private final Outlet outlet;
  private final long nanos = System.nanoTime();
  private @Nullable String lastEvent;

  private Lift(String key, Object logger, Collector owner, Outlet outlet, boolean isQueued) {
    this.key = key;
    this.logger = logger;
    this.owner = owner;
    this.outlet = outlet;
    collector = isQueued ? owner.reserve() : owner;
  }

  /**
   * Returns false if the answer must not be yes, as there is no room or the log would change. The
   * logger writes from the level {@code written} up.
   */
  public static boolean note(
      String name, Severity level, Severity written, Object logger, Outlet outlet) {
    long before = System.nanoTime();
    if (RECENT.size() >= MAX_KEPT) {
      forgetOld();
    }
    Collector collector = Capture.collectorFor(name, level);
    Collector.Finder finder = Capture.finderOf(name, level);
    if (collector == null || finder == null || RECENT.size() >= MAX_KEPT) {
      return false;
    }
    // A level of its own, or OFF, may be rounded to the one that is asked for.
    List<Asker> askers =
        safeAskers(finder, level, written.rank > level.rank ? written : Severity.OFF);
    finder.chargeSince(before);
    if (askers == null) {
      return false;
    }
    String key = key(Thread.currentThread().getId(), name, level);
    Lift lift = new Lift(key, logger, collector, outlet, outlet.isQueued());
    FalseYeses.add(lift, askers);
    boolean isNoted = outlet.inOrder(() -> RECENT.put(key, lift));
    if (!isNoted) {
      collector.miss();
    }
    return isNoted;
  }

  public static @Nullable Lift find(long threadId, String name, Severity level) {
    return RECENT.isEmpty() ? null : RECENT.get(key(threadId, name, level));
  }

  /** Whether the library is checking the level for a statement, and not for the program's eyes. */
  public static boolean isForStatement() {
    List<Asker> askers = Asker.ofCurrentCheck();
    return !askers.isEmpty() && askers.get(0).isStatement();
  }

  /** Whether an event differs from the last that a gate has asked this of. */
  public boolean isNew(String event) {
    boolean isNew = !event.equals(lastEvent);
    lastEvent = event;
    return isNew;
  }

  void withdraw() {
    outlet.inOrder(() -> RECENT.remove(key));
  }

  static void forgetOld() {
    forgetBefore(System.nanoTime() - KEPT_NANOS);
  }

  static void forgetBefore(long nanos) {
    RECENT.values().removeIf(lift -> lift.nanos - nanos < 0);
    FalseYeses.forgetUnusedSince(nanos);
  }

  /** Null if one of them must be told the truth. */
  private static @Nullable List<Asker> safeAskers(
      Collector.Finder finder, Severity level, Severity written) {
    List<Asker> askers = Asker.ofCurrentCheck();
    for (Asker asker : askers) {
      if (asker.isStatement()) {
        break;
      }
      if (!asker.isRead() && !finder.mayRead()) {
        Background.submit(asker::read);
        finder.leftOff(asker.place(), "whose class an event loop must not wait for");
        return null;
      }
      if (!asker.isRead()) {
        asker.read();
        // It may turn out to be a wrapper.
        return safeAskers(finder, level, written);
      }
      CheckUses uses = asker.uses();
      if (uses == null || uses.decidesTheLog(asker.method, level, written)) {
        finder.leftOff(
            asker.place(),
            uses == null
                ? "whose class has no file to read"
                : "where the program would remember it or write something else to its log");
        return null;
      }
    }
    return askers;
  }

  private static String key(long threadId, String name, Severity level) {
    return threadId + " " + level.rank + name;
  }
}
