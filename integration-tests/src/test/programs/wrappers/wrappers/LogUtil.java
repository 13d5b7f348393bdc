package wrappers;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Wrappers as people write them. */
public class LogUtil {
  enum Verbosity {
    LOUD,
    QUIET
  }

  static final class Channel {
    boolean isOpen;

    void debug(String message) {
      log(this, message);
    }
  }

  private static final Logger LOG = LoggerFactory.getLogger("util");
  private static final boolean COMPILED_IN = false;
  private static int debugLevel;
  private static Verbosity verbosity = Verbosity.QUIET;
  private static final List<String> HISTORY = new ArrayList<>();

  final Channel network = new Channel();
  private boolean chatty;

  void switchOn() {
    debugLevel = 4;
    verbosity = Verbosity.LOUD;
    chatty = true;
    network.isOpen = true;
    ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT"))
        .setLevel(ch.qos.logback.classic.Level.DEBUG);
  }

  static void info4(String message) {
    if (debugLevel >= 4) {
      System.out.println(message);
    }
  }

  static void log(int level, String message) {
    if (level > debugLevel || message == null) {
      return;
    }
    System.out.println(message);
  }

  static void log(Verbosity needed, String message) {
    if (isAtLeast(needed)) {
      System.out.println(message);
    }
  }

  private static boolean isAtLeast(Verbosity needed) {
    return needed.ordinal() >= verbosity.ordinal();
  }

  static void debug(Logger logger, String format, Object... arguments) {
    if (logger.isDebugEnabled()) {
      logger.debug(String.format(format, arguments));
    }
  }

  static void logTo(Logger logger, String message) {
    logger.debug(message);
  }

  static void log(Channel channel, String message) {
    if (channel != null && channel.isOpen) {
      System.out.println(message);
    }
  }

  static void debug(Channel channel, String message) {
    channel.debug(message);
  }

  /** Calls the inherited method, whatever a subclass makes of it. */
  static class Heir extends LogUtil {
    void inherit(int id) {
      super.trace("on super " + (id > 0 ? Main.work(id) : id));
    }
  }

  static void logIf(boolean isWanted, String message) {
    if (isWanted) {
      System.out.println(message);
    }
  }

  static void logDebug(String message) {
    LOG.debug(message);
  }

  void trace(String message) {
    if (chatty) {
      System.out.println(message);
    }
  }

  void work() {
    fine("private " + Main.work(12));
  }

  private void fine(String message) {
    if (chatty) {
      System.out.println(message);
    }
  }

  static void verbose(String message) {
    if (COMPILED_IN) {
      System.out.println(message);
    }
  }

  static void logIn(String user) {
    if (debugLevel > 0) {
      HISTORY.add(user);
    }
  }

  static void debugAndKeep(String message) {
    HISTORY.add(message);
    info4(message);
  }

  static void warnUnlessDebugging(String message) {
    if (!LOG.isDebugEnabled()) {
      System.out.println(message);
    }
  }

  static void note(String topic, String message) {
    if (isWanted(topic)) {
      System.out.println(message);
    }
  }

  private static boolean isWanted(String topic) {
    return topic.length() < debugLevel;
  }

  static int historySize() {
    return HISTORY.size();
  }
}
