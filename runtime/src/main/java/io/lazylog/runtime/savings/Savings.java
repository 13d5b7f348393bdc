package io.lazylog.runtime.savings;

import io.lazylog.runtime.support.Console;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** The only class that needs JMX. */
final class Savings implements SavingsMBean {
  private Savings() {}

  static void publish() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .registerMBean(new Savings(), new ObjectName("io.lazylog:type=Savings"));
    } catch (JMException | RuntimeException e) {
      Console.say("the counters are not published through JMX: " + e);
    }
  }

  @Override
  public long getTotalSkipped() {
    return SkipCounts.total(SkipCounts.ranked());
  }

  @Override
  public String[] getStatements() {
    return SkipCounts.ranked().stream()
        .map(row -> SavingsReport.line(row).trim())
        .toArray(String[]::new);
  }
}
