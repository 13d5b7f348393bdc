package io.lazylog.runtime.render.inspect;

/** Why an object must not be asked to print itself, or to iterate. */
public final class Obstacle {
  /** What was found in it. */
  public enum Kind {
    NOT_LOADED,
    REDACTED,
    /** It is too large or too closed to tell. */
    UNKNOWN
  }

  public final Kind kind;

  /** The fields that lead there, as {@code team.players}. Empty for the object itself. */
  public final String path;

  Obstacle(Kind kind, String path) {
    this.kind = kind;
    this.path = path;
  }
}
