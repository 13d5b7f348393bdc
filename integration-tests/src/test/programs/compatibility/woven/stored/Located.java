package stored;

import java.lang.management.ManagementFactory;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Stored in format 3, with {@code location=stored.Located}. */
public class Located {
  private static final Logger LOG = LogManager.getLogger("stored");

  public static void main(String[] args) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = 0;
    for (int i = 0; i < 3; i++) {
      LOG.debug("skipped " + evaluated());
      LOG.atInfo().log("fluent");
      long before = threads.getCurrentThreadAllocatedBytes();
      LOG.info("plain");
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    System.out.println(bytes < 1000 ? "spared" : "walked");
  }

  private static String evaluated() {
    System.out.println("eval");
    return "";
  }
}
