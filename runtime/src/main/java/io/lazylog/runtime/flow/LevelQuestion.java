package io.lazylog.runtime.flow;

import io.lazylog.runtime.logger.Backend;

/** What must be asked to learn that a method's calls need not be watched. */
public final class LevelQuestion {
  public final Backend backend;
  public final Object logger;
  public final int rank;

  LevelQuestion(Backend backend, Object logger, int rank) {
    this.backend = backend;
    this.logger = logger;
    this.rank = rank;
  }
}
