package io.lazylog.weaver.aspectj;

/**
 * The build puts this in place of {@code SQLException}, which AspectJ names in one helper. Most
 * modular applications run without {@code java.sql}, and the weaver would not start in them.
 */
public final class NeverThrown extends Exception {
  private static final long serialVersionUID = 1;

  private NeverThrown() {}

  /** The one method of {@code SQLException} that the helper calls. */
  public NeverThrown getNextException() {
    return this;
  }
}
