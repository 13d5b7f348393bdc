package outside;

import inside.Statements;

/** In another package than the rest. */
public final class NotIncluded {
  private NotIncluded() {}

  public static void log() {
    Statements.SILENT.debug("value " + Statements.shown("outside"));
  }
}
