package changing;

/** The only class that the option names. */
final class Statements {
  static final org.apache.logging.log4j.Logger LOG4J =
      org.apache.logging.log4j.LogManager.getLogger("a");
  static final org.slf4j.Logger SLF4J = org.slf4j.LoggerFactory.getLogger("a");
  static final java.util.logging.Logger JUL = java.util.logging.Logger.getLogger("a");

  /** Often enough for each site to bind itself, and to take a level that is off for a constant. */
  static void debug() {
    for (int i = 0; i < 200; i++) {
      LOG4J.debug("trivial");
      LOG4J.atDebug().log("fluent {}", Integer.toString(i));
      SLF4J.debug("trivial");
      SLF4J.atDebug().log("fluent {}", Integer.toString(i));
      JUL.fine("trivial");
    }
  }

  static void onLog4j(Object value) {
    LOG4J.info("{}", value);
  }

  static void onOthers(Object value) {
    SLF4J.info("{}", value);
    JUL.log(java.util.logging.Level.INFO, "{0}", value);
  }
}
