package io.lazylog.runtime.logger;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * An object of a logging library on which one level of one logger depends, and which tells of each
 * write to its {@link LevelState} beforehand.
 */
public class Announcer {
  public final Object source;

  /** Any write to the source may switch the level on. */
  public Announcer(Object source) {
    this.source = source;
  }

  /** For a source that keeps one number, the least severe level that it lets through. */
  public static Announcer offFrom(Object source, int threshold) {
    return new Announcer(source) {
      @Override
      public boolean leavesOff(@Nullable Object written) {
        return written instanceof Integer && (Integer) written >= threshold;
      }
    };
  }

  /**
   * Whether the level is certain to stay off once this value is written, with the same announcers.
   * It runs under a lock, so it only reads fields.
   */
  public boolean leavesOff(@Nullable Object written) throws Throwable {
    return false;
  }

  /** A test without parameters for the threads that may see the level on all the same, if any. */
  public @Nullable MethodHandle exemptsCurrentThread() {
    return null;
  }
}
