package io.lazylog.runtime.capture;

/** An event as it was at its moment, which can be written at any later one. */
public interface HeldEvent {
  String MARKER = "HELD";

  /** An estimate of the memory that it keeps. */
  long bytes();

  Outlet outlet();

  /**
   * Gives it to its logger's appenders, past the level and on the current thread. Returns false if
   * that would crowd other events out of a queue.
   */
  boolean write();
}
