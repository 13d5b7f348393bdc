package forms;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.message.EntryMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.SimpleMessage;

/** The places and shapes that a statement can have, in Java 8. Runs at INFO, TRACE and INFO. */
public class Forms extends Base {
  private static final Logger STATIC = LogManager.getLogger();
  private static final AtomicInteger ATOMIC_CALLS = new AtomicInteger();
  private static int calls;

  private final Logger field = LogManager.getLogger();

  static {
    STATIC.debug("initialiser " + work(0));
  }

  {
    field.debug("instance initialiser " + work(1));
  }

  Forms(boolean flag) {
    super(() -> STATIC.debug("before super " + work(2)));
    field.debug("constructor " + (flag ? work(3) : work(4)));
  }

  public static void main(String[] args) {
    for (Level level : new Level[] {Level.INFO, Level.TRACE, Level.INFO}) {
      Configurator.setRootLevel(level);
      System.out.println("--- " + level);
      new Forms(args.length == 0).shapes(7L, 0.5);
      System.out.println("calls " + calls + " " + ATOMIC_CALLS);
    }
  }

  private void shapes(long wide, double half) {
    Logger local = field;
    local.debug(String.format(Locale.ROOT, "%d %.1f %s", wide, half, work(5)));
    getter().debug("{} {} {} {}", work(6), wide, work(7), half);
    (wide > 0 ? local : getter()).trace(wide > 1 && half < 1 ? "a" + work(8) : "b" + work(9));
    local.debug((Message) new SimpleMessage(wide > 0 ? work(10) : "none"));
    local.log(wide > 0 ? Level.DEBUG : Level.TRACE, "level " + work(11));
    local.printf(Level.DEBUG, "%s", work(12));
    for (int i = 0; i < 2; i++) {
      if (i == 1) {
        local.debug("last in a branch " + work(13));
      }
    }
    try {
      synchronized (this) {
        local.debug("locked " + work(14));
      }
      throw new IllegalStateException("x");
    } catch (IllegalStateException e) {
      local.debug("caught " + work(15), e);
    } finally {
      local.debug("finally " + work(16));
    }
    Arrays.asList(17, 18).forEach(n -> local.debug("lambda " + work(n)));
    new Runnable() {
      @Override
      public void run() {
        field.debug("inner " + work(19));
      }
    }.run();
    local.atDebug().withThrowable(new Exception(work(20))).log("fluent {}", work(21));
    EntryMessage entry = local.traceEntry("flow({})", work(22));
    local.traceExit(work(23));
    System.out.println(
        "kept results "
            + (entry != null)
            + local.traceExit(entry, "r" + wide)
            + local.throwing(Level.DEBUG, new Exception("t")));
    local.debug(() -> "supplier " + work(24));
    if (local.isDebugEnabled()) {
      local.debug("guarded " + work(25));
    }
    int counter = 0;
    local.debug("assigns " + counter++ + ++counter);
    for (Iterator<Integer> it = Arrays.asList(1, 2).iterator(); it.hasNext(); counter++) {
      local.debug("advances " + it.next());
    }
    local.info("on " + counter);
    Logger missing = wide > 0 ? null : local;
    try {
      missing.debug("null " + wide);
    } catch (NullPointerException e) {
      System.out.println("null logger " + e.getMessage());
    }
  }

  private Logger getter() {
    System.out.println("getter");
    return field;
  }

  /** Does all that people do to see whether it is called. */
  private static String work(int id) {
    calls++;
    ATOMIC_CALLS.incrementAndGet();
    System.out.println("eval " + id);
    try {
      Thread.sleep(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "w" + id;
  }
}
