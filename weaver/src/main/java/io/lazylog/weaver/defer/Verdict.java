package io.lazylog.weaver.defer;

import java.util.Locale;

/** What becomes of a log statement. */
public enum Verdict {
  /** Its arguments are skipped while its level is off. */
  DEFERRED,
  /** It is left as it was, for a reason. */
  KEPT,
  /** It already stands behind a level check. */
  GUARDED,
  /** Its arguments cost nothing. */
  TRIVIAL;

  /** As reports spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
