package io.lazylog.agent.live;

/** A command that cannot be carried out. The message names the cause and the fix. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
