package savings;

import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import javax.management.ObjectName;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Skips two statements a known number of times. */
public final class Hot {
  private static final Logger log = LogManager.getLogger();

  private Hot() {}

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 3; i++) {
      log.debug("rare " + i);
      log.info("on " + i);
    }
    IntStream.range(0, 5000).parallel().forEach(i -> log.trace("hot " + i));
    ObjectName name = new ObjectName("io.lazylog:type=Savings");
    if (ManagementFactory.getPlatformMBeanServer().isRegistered(name)) {
      System.out.println(
          "jmx " + ManagementFactory.getPlatformMBeanServer().getAttribute(name, "TotalSkipped"));
    }
  }
}
