package io.lazylog.runtime.support;

import java.lang.ref.ReferenceQueue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent map that compares keys by identity and holds them weakly. Values must not hold their
 * key.
 */
public final class WeakIdentityMap<K, V> {
  private final Map<WeakIdentityKey, V> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  public @Nullable V get(K key) {
    dropCollected();
    return entries.get(new WeakIdentityKey(key));
  }

  /** Returns the value that the key has afterwards. */
  public V keepFirst(K key, V value) {
    dropCollected();
    V earlier = entries.putIfAbsent(new WeakIdentityKey(key, collected), value);
    return earlier == null ? value : earlier;
  }

  public void clear() {
    entries.clear();
  }

  private void dropCollected() {
    for (Object stale; (stale = collected.poll()) != null; ) {
      entries.remove(stale);
    }
  }
}
