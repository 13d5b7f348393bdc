package wrappers;

import org.slf4j.LoggerFactory;

/** Calls the wrappers while they are off, and again while they are on. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    LogUtil.Heir util = new LogUtil.Heir();
    callAll(util);
    LogUtil.verbose("compiled out " + work(8));
    LogUtil.logIn(user());
    LogUtil.Heir silent =
        new LogUtil.Heir() {
          @Override
          void trace(String message) {}
        };
    System.out.println("---");
    util.switchOn();
    callAll(util);
    silent.switchOn();
    silent.inherit(0);
  }

  private static void callAll(LogUtil.Heir inheriting) {
    LogUtil.info4("static field " + work(1));
    LogUtil.log(3, "level " + work(2));
    LogUtil.log(LogUtil.Verbosity.LOUD, "enum " + work(3));
    LogUtil.debug(LoggerFactory.getLogger("a"), "logger %s", work(4));
    LogUtil.logTo(LoggerFactory.getLogger("b"), "given logger " + work(9));
    LogUtil.log(inheriting.network, "given switch " + work(10));
    LogUtil.logIf(inheriting.network.isOpen, "given flag " + work(11));
    LogUtil.logDebug("private logger " + work(5));
    inheriting.trace("instance " + work(6));
    inheriting.work();
    inheriting.inherit(13);
    LogUtil.debug(inheriting.network, "forwarded " + work(14));
    LogUtil.note("db", "declared " + work(7));

    LogUtil overriding =
        new LogUtil() {
          @Override
          void trace(String message) {
            System.out.println(message);
          }
        };
    overriding.trace("overridden " + LogUtil.historySize());
    LogUtil.debugAndKeep("does more than log " + LogUtil.historySize());
    LogUtil.warnUnlessDebugging("inverted " + LogUtil.historySize());
    LogUtil.log(0, "passes " + LogUtil.historySize());
  }

  private static String user() {
    System.out.println("no log statement");
    return "ann";
  }

  static int work(int id) {
    System.out.println("eval " + id);
    return id;
  }
}
