package io.lazylog.runtime.proof;

import io.lazylog.runtime.logger.Severity;

/** What the methods of one class do with the answers of their level checks. */
public interface CheckUses {
  /**
   * Whether a false yes could change what a logger writes, which does so from {@code written} up.
   * All checks of a method get one answer, since its code may rely on their agreeing.
   */
  boolean decidesTheLog(String method, Severity asked, Severity written);

  /** Whether the calls in that line run only after a yes to the check in the other. */
  boolean needsYes(String method, int line, int checkLine);

  /** Whether the method is a level check itself, so that its caller has the answer. */
  boolean handsAnswerOn(String method);
}
