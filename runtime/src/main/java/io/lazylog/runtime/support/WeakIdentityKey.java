package io.lazylog.runtime.support;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A map key that lets its object go, and never runs the application's {@code equals}. */
final class WeakIdentityKey extends WeakReference<Object> {
  private final int hash;

  /** For looking up. */
  WeakIdentityKey(Object referent) {
    this(referent, null);
  }

  /** For storing: the key turns up in the queue once it is to be removed. */
  WeakIdentityKey(Object referent, @Nullable ReferenceQueue<Object> collected) {
    super(referent, collected);
    hash = System.identityHashCode(referent);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Object referent = get();
    return this == other
        || (referent != null
            && other instanceof WeakIdentityKey
            && referent == ((WeakIdentityKey) other).get());
  }
}
