package io.lazylog.weaver.defer;

import io.lazylog.runtime.link.Location;
import org.jspecify.annotations.Nullable;

/** A log statement and the verdict on it. */
public final class Statement {
  public final Location location;
  public final Verdict verdict;
  public final String reason;

  /**
   * Why {@code defer=strict} would keep this deferred statement, if that was asked and it would.
   */
  public final @Nullable String review;

  Statement(Location location, Verdict verdict, String reason, @Nullable String review) {
    this.location = location;
    this.verdict = verdict;
    this.reason = reason;
    this.review = review;
  }
}
