package io.lazylog.runtime.support;

import java.security.AccessController;
import java.security.PrivilegedAction;
import org.jspecify.annotations.Nullable;

/**
 * Runs with the permissions of the agent's own jar, whoever called. Does nothing special without a
 * security manager.
 */
@SuppressWarnings("removal") // Needed for as long as a JDK with a security manager is supported.
public final class Privileged {
  private Privileged() {}

  public static boolean isNeeded() {
    return System.getSecurityManager() != null;
  }

  public static <T extends @Nullable Object> T get(PrivilegedAction<T> action) {
    return isNeeded() ? AccessController.doPrivileged(action) : action.run();
  }
}
