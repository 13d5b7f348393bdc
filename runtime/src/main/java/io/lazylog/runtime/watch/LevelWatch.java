package io.lazylog.runtime.watch;

import io.lazylog.runtime.support.WeakIdentityMap;
import java.lang.invoke.MutableCallSite;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Tells call sites of a change before the call that made it returns. One lock orders each site's
 * reading of a level against each announcement, so none is missed.
 */
public final class LevelWatch {
  private static final Object LOCK = new Object();
  private static final WeakIdentityMap<Object, Set<LevelSite>> BY_ANNOUNCER =
      new WeakIdentityMap<>();
  private static final Set<LevelSite> ALL = weakSet();

  private LevelWatch() {}

  /** Called just after a library wrote a level or filter in this object. */
  public static void changed(Object announcer) {
    synchronized (LOCK) {
      Set<LevelSite> sites = BY_ANNOUNCER.get(announcer);
      if (sites != null) {
        refreshAll(sites);
      }
    }
  }

  /** For a change that may concern any logger. */
  public static void changedAll() {
    synchronized (LOCK) {
      refreshAll(ALL);
    }
  }

  static void add(LevelSite site) {
    synchronized (LOCK) {
      ALL.add(site);
      refreshAll(Collections.singleton(site));
    }
  }

  private static void refreshAll(Set<LevelSite> sites) {
    LevelSite[] snapshot = sites.toArray(new LevelSite[0]);
    for (LevelSite site : snapshot) {
      for (Object announcer : site.refresh()) {
        Set<LevelSite> listeners = BY_ANNOUNCER.get(announcer);
        (listeners != null ? listeners : BY_ANNOUNCER.keepFirst(announcer, weakSet())).add(site);
      }
    }
    MutableCallSite.syncAll(snapshot);
  }

  private static Set<LevelSite> weakSet() {
    return Collections.newSetFromMap(new WeakHashMap<>());
  }
}
