package io.lazylog.runtime.options;

/** An option that cannot be honoured. The message names the cause and the fix. */
public final class BadOption extends Exception {
  /** The exit status for it, of the agent and of the scan command alike. */
  public static final int EXIT_STATUS = 2;

  private static final long serialVersionUID = 1;

  public BadOption(String message) {
    super(message);
  }
}
