package io.lazylog.runtime.savings;

import io.lazylog.runtime.support.Console;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** The only class that needs JMX. */
final class Savings implements SavingsMBean {
  private static final String NAME = "io.lazylog:type=Savings";

  private Savings() {}

  static void publish() {
    try {
      ManagementFactory.getPlatformMBeanServer().registerMBean(new Savings(), new ObjectName(NAME));
    } catch (JMException | RuntimeException e) {
      Console.say("the counters are not published through JMX: " + e);
    }
  }

  static void withdraw() {
    try {
      ManagementFactory.getPlatformMBeanServer().unregisterMBean(new ObjectName(NAME));
    } catch (JMException | RuntimeException e) {
      Console.explain("the counters stay published: " + e);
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
