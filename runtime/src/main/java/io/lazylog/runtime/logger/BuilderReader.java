package io.lazylog.runtime.logger;

import org.jspecify.annotations.Nullable;

/** Tells, from the builder that a library handed out, whether a fluent chain could log. */
public interface BuilderReader {
  /** For the builder that a library hands out while the level is off. */
  BuilderReader DISCARDS =
      new BuilderReader() {
        @Override
        public boolean mayLog(Object builder, Question question) {
          return false;
        }
      };

  /**
   * Asked in place of the chain's last call. On false, the builder is left as that call would leave
   * it.
   */
  boolean mayLog(Object builder, Question question) throws ReflectiveOperationException;

  /** The guard's decision for a plain call. */
  interface Question {
    boolean mayLog(
        String encodedCheck, Object logger, @Nullable Object level, @Nullable Object marker);
  }
}
