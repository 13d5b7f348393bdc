package io.lazylog.runtime.flow.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FailureBudgetTest {
  private long now;
  private final FailureBudget budget = new FailureBudget(2, () -> now);

  @Test
  void aBurstUsesWhatWasSavedAndAnOutageGetsOnlyTheRate() {
    assertThat(admittedOf(100)).isEqualTo(40);
    now += 3_000_000_000L;
    assertThat(admittedOf(100)).isEqualTo(6);
    now += 3_600_000_000_000L;
    assertThat(admittedOf(100)).isEqualTo(40);
  }

  @Test
  void eachRefusalIsReportedOnce() {
    budget.countRefused();
    budget.countRefused();
    assertThat(budget.takeReport()).contains("2 failed calls");
    assertThat(budget.takeReport()).isEmpty();
  }

  private long admittedOf(int failures) {
    return IntStream.range(0, failures).filter(any -> budget.admit()).count();
  }
}
