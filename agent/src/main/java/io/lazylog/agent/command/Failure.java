package io.lazylog.agent.command;

/** A command that cannot go on. The message is one line with the fix. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  Failure(String message) {
    super(message);
  }
}
