package wrappers;

import org.slf4j.LoggerFactory;

/** Calls the wrappers while they are off, and again while they are on. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    LogUtil util = new LogUtil() {};
    callAll(util);
    LogUtil.verbose("compiled out " + work(8));
    LogUtil.logIn(user());
    System.out.println("---");
    util.switchOn();
    callAll(util);
  }

  private static void callAll(LogUtil inheriting) {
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
