package io.lazylog.runtime.library.log4j2.bridge;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.logger.FlowEvent;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;

/** Puts an event's fields into Log4j's thread context, and leaves that as it was found. */
final class Log4jContext {
  /**
   * Since 2.24 the default context is an immutable array for each thread, and each change copies
   * it. Else null.
   */
  private static final @Nullable ThreadLocal<@Nullable Object> SNAPSHOT = findSnapshot();

  /** The contexts that hold nothing but a depth. */
  private static final AtomicReferenceArray<Object> BY_DEPTH = new AtomicReferenceArray<>(64);

  private Log4jContext() {}

  /** Returns what to give to {@link #restore}. */
  static @Nullable Object set(FlowEvent event) {
    if (SNAPSHOT == null) {
      String[] before = {
        ThreadContext.get(FlowEvent.DEPTH_KEY), ThreadContext.get(FlowEvent.DURATION_KEY)
      };
      put(FlowEvent.DEPTH_KEY, event.depthText());
      put(FlowEvent.DURATION_KEY, event.millis);
      return before;
    }
    Object before = SNAPSHOT.get();
    boolean isShared =
        event.depth < BY_DEPTH.length() && (before == null || ThreadContext.isEmpty());
    Object shared = isShared ? BY_DEPTH.get(event.depth) : null;
    if (shared != null) {
      SNAPSHOT.set(shared);
    } else {
      put(FlowEvent.DEPTH_KEY, event.depthText());
      if (isShared) {
        BY_DEPTH.set(event.depth, SNAPSHOT.get());
      }
    }
    if (event.millis != null || !isShared) {
      put(FlowEvent.DURATION_KEY, event.millis);
    }
    return before;
  }

  static void restore(@Nullable Object before) {
    if (SNAPSHOT != null) {
      SNAPSHOT.set(before);
    } else {
      String[] values = (String[]) requireNonNull(before);
      put(FlowEvent.DURATION_KEY, values[1]);
      put(FlowEvent.DEPTH_KEY, values[0]);
    }
  }

  private static void put(String key, @Nullable String value) {
    if (value != null) {
      ThreadContext.put(key, value);
    } else if (ThreadContext.containsKey(key)) {
      ThreadContext.remove(key);
    }
  }

  @SuppressWarnings("unchecked") // Only what was read from it is ever put back.
  private static @Nullable ThreadLocal<@Nullable Object> findSnapshot() {
    try {
      Object map = PrivateAccess.field(ThreadContext.class, "contextMap").get(null);
      return map.getClass().getName().equals("org.apache.logging.log4j.spi.DefaultThreadContextMap")
          ? (ThreadLocal<@Nullable Object>)
              PrivateAccess.field(map.getClass(), "localState").get(map)
          : null;
    } catch (ReflectiveOperationException | RuntimeException otherVersion) {
      return null;
    }
  }
}
