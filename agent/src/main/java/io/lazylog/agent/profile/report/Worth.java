package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.costs.Interval;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.samples.Cost;

/** Whether the samples show that a cost is worth saving. */
final class Worth {
  /** Below both, a saving is lost in a program's noise, and hardly repays a slower start. */
  static final double CPU = 0.03;

  static final double ALLOCATION = 0.1;

  private static final int FEWEST_SAMPLES = 10;

  final boolean inTime;
  final boolean inMemory;

  Worth(Profile profile, Cost cost) {
    this(profile, cost, CPU, ALLOCATION);
  }

  Worth(Profile profile, Cost cost, double ofCpu, double ofAllocation) {
    inTime = isShown(profile.cpuShare(cost), cost.samples, profile.cpuInterval(cost), ofCpu);
    inMemory =
        isShown(
            profile.allocationShare(cost),
            cost.allocationSamples,
            profile.allocationInterval(cost),
            ofAllocation);
  }

  boolean isShown() {
    return inTime || inMemory;
  }

  private static boolean isShown(double share, long samples, Interval range, double worthwhile) {
    return share >= worthwhile && samples >= FEWEST_SAMPLES && range.low >= worthwhile / 2;
  }
}
