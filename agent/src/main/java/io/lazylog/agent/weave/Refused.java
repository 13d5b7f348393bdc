package io.lazylog.agent.weave;

import java.io.IOException;

/** An input that must not be woven. The message names the cause. */
final class Refused extends IOException {
  private static final long serialVersionUID = 1;

  Refused(String message) {
    super(message);
  }
}
