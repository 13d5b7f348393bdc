package io.lazylog.runtime.watch;

import io.lazylog.runtime.logger.Announcer;
import io.lazylog.runtime.support.WeakIdentityMap;
import java.lang.invoke.MethodHandle;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reopens the sites that take a level for off, before the write that may switch it on. So no thread
 * can see a level on while a site still skips.
 *
 * <p>A site closes only if no write was under way from its reading of the level until it was listed
 * here. Either it sees a writer's count, or the writer sees it listed.
 */
public final class LevelWatch {
  /** From {@link #quietMoment}, while a write is under way. */
  static final long NOT_QUIET = -1;

  private static final Object LOCK = new Object();
  private static final AtomicLong WRITES_BEGUN = new AtomicLong();
  private static final AtomicLong WRITES_ENDED = new AtomicLong();
  private static final AtomicBoolean IS_CLOSING_ONE = new AtomicBoolean();
  private static final WeakIdentityMap<Object, Set<LevelSite>> BY_SOURCE = new WeakIdentityMap<>();
  private static final Set<LevelSite> ALL = weakSet();

  private static volatile boolean hasStopped;

  private LevelWatch() {}

  /** A library is about to write this value in that object. Unless it throws, an end follows. */
  public static void beforeWrite(@Nullable Object source, @Nullable Object value) {
    WRITES_BEGUN.incrementAndGet();
    try {
      Set<LevelSite> sites = source == null ? null : BY_SOURCE.get(source);
      if (sites != null) {
        synchronized (LOCK) {
          for (Iterator<LevelSite> each = sites.iterator(); each.hasNext(); ) {
            if (!each.next().staysClosed(source, value)) {
              each.remove();
            }
          }
        }
      }
    } catch (VirtualMachineError outOfStackOrMemory) {
      afterWrite();
      throw outOfStackOrMemory;
    }
  }

  public static void afterWrite() {
    WRITES_ENDED.incrementAndGet();
  }

  /** For when a level may change unannounced: from now on every site reads it on each call. */
  public static void stop() {
    synchronized (LOCK) {
      hasStopped = true;
      for (LevelSite site : ALL) {
        site.reopen();
      }
    }
  }

  static boolean hasStopped() {
    return hasStopped;
  }

  /** Goes up with each write to any library. */
  static long writes() {
    return WRITES_BEGUN.get();
  }

  /** The number of writes so far, if all of them have ended. */
  static long quietMoment() {
    long ended = WRITES_ENDED.get();
    return WRITES_BEGUN.get() == ended ? ended : NOT_QUIET;
  }

  /**
   * Closes a site that has read its level as off since that moment. Returns false rather than wait
   * for another thread.
   */
  static boolean close(
      LevelSite site, List<Announcer> announcers, MethodHandle target, long moment) {
    if (writes() != moment || !IS_CLOSING_ONE.compareAndSet(false, true)) {
      return false;
    }
    try {
      synchronized (LOCK) {
        ALL.add(site);
        for (Announcer announcer : announcers) {
          Set<LevelSite> sites = BY_SOURCE.get(announcer.source);
          (sites != null ? sites : BY_SOURCE.keepFirst(announcer.source, weakSet())).add(site);
        }
        if (writes() != moment || hasStopped) {
          return false;
        }
        site.close(announcers, target);
        return true;
      }
    } finally {
      IS_CLOSING_ONE.set(false);
    }
  }

  private static Set<LevelSite> weakSet() {
    return Collections.newSetFromMap(new WeakHashMap<>());
  }
}
