package audit;

import io.quarkus.logging.Log;

/** Quarkus rewrites these calls at build time, each in its own way. DEBUG is off here. */
public final class Audit {
  private Audit() {}

  public static void note(String user) {
    Log.debug("one " + user);
    Log.debugf("two %s", user.trim());
    Log.debugf("four %s %s %s", user.trim(), user.strip(), user + "!");
  }
}
