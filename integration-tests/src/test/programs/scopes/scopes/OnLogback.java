package scopes;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.util.ContextInitializer;

class OnLogback {
  static void reconfigure(Object context) throws Exception {
    ((LoggerContext) context).reset();
    new ContextInitializer((LoggerContext) context).autoConfig();
  }

  static int filtersOf(Object context) {
    return ((LoggerContext) context).getTurboFilterList().size();
  }
}
