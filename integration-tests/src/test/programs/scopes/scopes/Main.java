package scopes;

import io.lazylog.DebugOnFailure;
import io.lazylog.Traced;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Each argument names a method to call. */
public class Main {
  static final Logger LOG = LoggerFactory.getLogger(Main.class);
  static final Logger SQL = LoggerFactory.getLogger("db.sql");
  static int evaluated;

  public static void main(String[] args) throws Exception {
    for (String name : args) {
      try {
        Main.class.getDeclaredMethod(name).invoke(null);
      } catch (java.lang.reflect.InvocationTargetException expected) {
        System.out.println("caught " + expected.getCause());
      }
    }
  }

  @DebugOnFailure
  static void nested() {
    LOG.debug("outer");
    SQL.debug("before");
    try {
      query();
    } catch (IllegalStateException handled) {
      SQL.debug("afterwards");
    }
    if (evaluated++ > 0) {
      LOG.error("second time");
    }
  }

  @DebugOnFailure(loggers = "db")
  static void query() {
    SQL.debug("select");
    throw new IllegalStateException("retry");
  }

  @DebugOnFailure(slowMillis = 20)
  static void slow() throws InterruptedException {
    LOG.debug("waiting");
    Thread.sleep(50);
  }

  @Traced
  @DebugOnFailure(level = Traced.Level.TRACE)
  static void traced() {
    if (add(1, evaluated++) > 1) {
      throw new IllegalStateException("too much");
    }
  }

  @Traced
  static int add(int a, int b) {
    return a + b;
  }

  @DebugOnFailure
  static void eitherOr() {
    if (LOG.isDebugEnabled()) {
      LOG.debug("in detail");
    } else {
      LOG.warn("in short");
    }
  }

  @DebugOnFailure
  static void eitherOrFails() {
    eitherOr();
    LOG.error("why");
  }

  @DebugOnFailure
  static void burst() {
    for (int i = 0; i < 900; i++) {
      LOG.debug("step {}", i);
    }
    LOG.error("own");
  }

  /** The console takes nothing until the calls are over. */
  static void stalled() {
    synchronized (System.out) {
      for (int i = 0; i < 3; i++) {
        burst();
      }
    }
    org.apache.logging.log4j.LogManager.shutdown();
  }

  @DebugOnFailure
  static void oddValues() {
    LOG.debug(
        "noisy {}",
        new Object() {
          @Override
          public String toString() {
            LOG.warn("rendered");
            return "value";
          }
        });
  }

  @DebugOnFailure
  static void many() {
    for (int i = 1; i <= 10; i++) {
      LOG.debug("step {}", i);
    }
    throw new IllegalStateException("late");
  }

  @DebugOnFailure
  static void large() {
    for (int i = 1; i <= 500; i++) {
      LOG.debug("{}", "x".repeat(400_000));
    }
    LOG.debug("x".repeat(3_000_000));
    LOG.error("large");
  }

  static void outage() throws InterruptedException {
    for (int i = 0; i < 1000; i++) {
      serve(true);
    }
    Thread.sleep(1100);
    serve(false);
  }

  @DebugOnFailure
  static void serve(boolean fails) {
    LOG.debug("serving");
    if (fails) {
      LOG.error("down");
    }
  }

  @DebugOnFailure
  static void filtered() {
    LOG.debug(MarkerFactory.getMarker("PRIVATE"), "denied");
    LOG.debug(MarkerFactory.getMarker("URGENT"), "accepted");
    LOG.debug(MarkerFactory.getMarker("AUDIT"), "not for the console");
    LOG.debug("ordinary");
    LOG.error(MarkerFactory.getMarker("URGENT"), "failed");
  }

  @DebugOnFailure
  static void reconfigured() throws Exception {
    LOG.debug("before");
    Object context = LoggerFactory.getILoggerFactory();
    if (context.getClass().getName().contains("logback")) {
      OnLogback.reconfigure(context);
    } else {
      org.apache.logging.log4j.core.config.Configurator.reconfigure();
    }
    filtered();
  }

  /** The guards are constants by the time that the first scope opens. */
  static void hot() {
    for (int i = 0; i < 20_000; i++) {
      work(i);
    }
    System.out.println("evaluated " + evaluated);
    hotScope();
    for (int i = 0; i < 20_000; i++) {
      work(i);
    }
    hotScope();
    System.out.println("evaluated " + evaluated);
  }

  @DebugOnFailure
  static void hotScope() {
    work(-1);
    LOG.error("hot");
  }

  static void work(int i) {
    LOG.debug("work " + new Counted());
    SQL.debug("sql " + new Counted());
  }

  static void pooled() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.submit(() -> serve(false)).get();
    pool.submit(() -> handsOver(pool)).get();
    pool.submit(() -> LOG.error("no scope")).get();
    pool.shutdown();
  }

  @DebugOnFailure
  static void handsOver(ExecutorService pool) {
    LOG.debug("own");
    pool.execute(() -> LOG.debug("handed over"));
    LOG.error("pooled");
  }

  static void virtual() throws Exception {
    ExecutorService threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    for (int i = 0; i < 2000; i++) {
      int id = i;
      threads.submit(() -> sleeps(id));
    }
    ((AutoCloseable) threads).close();
  }

  @DebugOnFailure
  static int sleeps(int id) throws InterruptedException {
    LOG.debug("asleep {}", id);
    Thread.sleep(100);
    LOG.debug("awake {}", id);
    return 1 / (id - 777);
  }

  static void ask() throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    while (in.readLine() != null) {
      serve(true);
      Object context = LoggerFactory.getILoggerFactory();
      System.out.println("> " + OnLogback.filtersOf(context));
    }
  }

  static final class Counted {
    @Override
    public String toString() {
      COUNT.run();
      return "counted";
    }
  }

  static final Runnable COUNT = () -> evaluated++;
}
