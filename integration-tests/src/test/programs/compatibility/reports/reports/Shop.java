package reports;

import io.lazylog.Traced;
import java.lang.management.ManagementFactory;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/** One statement of each verdict. The reports name their lines. */
public final class Shop {
  private static final Logger log = Logger.getLogger("shop");

  private Shop() {}

  public static void main(String[] args) throws JMException {
    sell(2, Level.FINEST, List.of("a").iterator(), () -> "note");
    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    ObjectName name = new ObjectName("io.lazylog:type=Savings");
    if (server.isRegistered(name)) {
      System.out.println("total " + (Long) server.getAttribute(name, "TotalSkipped"));
      System.out.println(String.join("\n", (String[]) server.getAttribute(name, "Statements")));
    }
  }

  @Traced
  static void sell(int count, Level level, Iterator<String> items, Supplier<String> note) {
    for (int i = 0; i < count; i++) {
      log.fine("plain " + i);
    }
    log.log(level, "review " + note.get());
    log.finer("kept " + items.next());
    log.finest("trivial");
    if (log.isLoggable(Level.FINE)) {
      log.fine("guarded " + count);
    }
  }
}
