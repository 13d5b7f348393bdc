package stored;

import io.lazylog.Redact;
import io.lazylog.Traced;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Has each kind of link. Legacy is stored as a class file of Java 6. */
public class Main {
  private static final Logger LOG = LogManager.getLogger();
  private static final boolean LOUD = Boolean.getBoolean("loud");
  private final Logger own = LOG;

  @Retention(RetentionPolicy.RUNTIME)
  @interface Fragile {}

  @Fragile
  static class Vase {
    @Override
    public String toString() {
      return "vase";
    }
  }

  static class Diary {
    static final List<String> READERS = new ArrayList<>();

    static boolean isDebugEnabled() {
      return !READERS.isEmpty();
    }

    static void debug(String message) {
      if (isDebugEnabled() && READERS.size() > 1) {
        System.out.println(message);
      }
    }
  }

  static String work(String name) {
    System.out.println("eval " + name);
    return name;
  }

  static void logNote(String message) {
    if (LOUD) {
      System.out.println("note " + message);
    }
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    LOG.debug(work("static"));
    new Main().own.debug(work("instance"));
    LOG.atDebug().log(work("fluent"));
    org.slf4j.LoggerFactory.getLogger("slf4j").debug(work("slf4j"));
    logNote(work("wrapper"));
    Diary.debug(work("facade"));
    Legacy.run(1);
    Class.forName("stored.Scripted").getMethod("run").invoke(null);
    pay("ann", "4111", 1, 2);
    inner("outside");
    outer();
  }

  @Traced
  static int pay(String customer, @Redact String card, int count, long cents) {
    try {
      return decline();
    } catch (IllegalStateException e) {
      return -1;
    }
  }

  @Traced(exceptionLevel = Traced.Level.WARN)
  static int decline() {
    throw new IllegalStateException("declined");
  }

  static void outer() {
    inner("text");
    inner(new Vase());
    inner(1);
  }

  static void inner(Object value) {}
}
