package io.lazylog.runtime.capture;

/** A statement in its back end's own terms. It is valid only while it is being taken. */
public interface Offer {
  /** Whether the real level admits it, so that the program's log gets it as well. */
  boolean isWritten();

  CapturedStatement read();

  /** Runs the {@code toString} of each argument that can change. The taker gets what that logs. */
  HeldEvent hold(Collector taker);
}
