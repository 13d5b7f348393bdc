package io.lazylog.internal.flow;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The throwables whose stack trace has been logged, held weakly and compared by identity. */
final class ReportedThrowables {
  private static final Set<Key> REPORTED = ConcurrentHashMap.newKeySet();
  private static final ReferenceQueue<Throwable> COLLECTED = new ReferenceQueue<>();

  private ReportedThrowables() {}

  static boolean contains(Throwable thrown) {
    return REPORTED.contains(new Key(thrown));
  }

  /** Returns whether this is the first time. */
  static boolean add(Throwable thrown) {
    for (Object stale; (stale = COLLECTED.poll()) != null; ) {
      REPORTED.remove(stale);
    }
    return REPORTED.add(new Key(thrown));
  }

  private static final class Key extends WeakReference<Throwable> {
    private final int hash;

    Key(Throwable thrown) {
      super(thrown, COLLECTED);
      hash = System.identityHashCode(thrown);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object thrown = get();
      return this == other
          || (thrown != null && other instanceof Key && thrown == ((Key) other).get());
    }
  }
}
