package io.lazylog.runtime.locate;

import org.jspecify.annotations.Nullable;

/**
 * Supplies one statement with a second logger, which does what its own does and knows its place. No
 * other code gets that logger, so the place can neither go stale nor reach another event.
 */
public interface Twin {
  /** The logger to call this time; null for the statement's own. */
  @Nullable Object logger() throws Throwable;

  /** Makes the twins of one back end's loggers. */
  interface Factory {
    /** Null if this logger can have none. */
    @Nullable Twin twinOf(Object logger, Place place) throws Throwable;
  }
}
