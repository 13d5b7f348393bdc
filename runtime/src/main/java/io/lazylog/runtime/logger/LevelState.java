package io.lazylog.runtime.logger;

import org.jspecify.annotations.Nullable;

/**
 * A place where a library keeps something that decides its level checks. The agent makes its writes
 * announce themselves.
 */
public final class LevelState {
  /** An internal name. */
  public final String className;

  /** Null if the class is a {@code CopyOnWriteArrayList}, whose content is the state. */
  public final @Nullable String field;

  private LevelState(String className, @Nullable String field) {
    this.className = className;
    this.field = field;
  }

  /** An instance field of one slot, which only this class writes. */
  public static LevelState inField(String className, String field) {
    return new LevelState(className, field);
  }

  public static LevelState inList(String className) {
    return new LevelState(className, null);
  }
}
