package outside;

/** The same statements as in the located classes, which must never get the place of those. */
public final class Others {
  public static void log(org.apache.logging.log4j.Logger log) {
    log.info("value {}", "other");
  }

  public static void log(org.slf4j.Logger log) {
    log.info("value {}", "other");
  }

  public static void log(org.apache.commons.logging.Log log) {
    log.info("other");
  }

  public static void log(java.util.logging.Logger log) {
    log.log(java.util.logging.Level.INFO, "value {0}", "other");
  }
}
