package io.lazylog.runtime.flow.scope;

import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One scope's part of the memory that all may use. It is given back when the scope ends, or, as a
 * future may never complete, when its owner is collected.
 */
final class MemoryShare extends PhantomReference<Object> {
  static final long JVM_LIMIT = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final AtomicLong TOTAL = new AtomicLong();
  private static final ReferenceQueue<Object> ABANDONED = new ReferenceQueue<>();
  private static final Set<MemoryShare> OPEN = ConcurrentHashMap.newKeySet();

  private long reserved;

  MemoryShare(Object owner) {
    super(owner, ABANDONED);
    for (Object lost; (lost = ABANDONED.poll()) != null; ) {
      ((MemoryShare) lost).giveBack();
    }
    OPEN.add(this);
  }

  /** It takes up to twice as much, so that few events touch the common count. */
  boolean covers(long bytes) {
    return bytes <= reserved || growTo(Math.min(2 * bytes, bytes + (64 << 10))) || growTo(bytes);
  }

  synchronized void giveBack() {
    if (OPEN.remove(this)) {
      TOTAL.addAndGet(-reserved);
    }
    clear();
  }

  private synchronized boolean growTo(long bytes) {
    long more = bytes - reserved;
    if (TOTAL.addAndGet(more) > JVM_LIMIT) {
      TOTAL.addAndGet(-more);
      return false;
    }
    reserved = bytes;
    return true;
  }
}
