package io.lazylog.weaver.config;

/** An {@code aop.xml} that cannot be used. The message names the cause and the fix. */
final class BrokenFile extends Exception {
  private static final long serialVersionUID = 1;

  /** Such as {@code :3:14}; empty if the cause has no position. */
  final String position;

  BrokenFile(String position, String message) {
    super(message);
    this.position = position;
  }
}
