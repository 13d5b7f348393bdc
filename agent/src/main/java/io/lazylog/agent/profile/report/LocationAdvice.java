package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.samples.Cost;

/** Whether the option {@code location} is worth giving, and for which classes. */
final class LocationAdvice {
  /** Lower than for deferral, since Flight Recorder misses most of a walk's time. */
  private static final double WORTHWHILE = 0.02;

  final Cost cost = new Cost();
  private final Profile profile;
  private final Worth worth;

  LocationAdvice(Profile profile) {
    this.profile = profile;
    profile.locatable.values().forEach(cost::add);
    worth = new Worth(profile, cost, WORTHWHILE, WORTHWHILE);
  }

  boolean isGiven() {
    return worth.isShown();
  }

  /** As a value of the option. Empty unless it {@link #isGiven}. */
  String classes() {
    return isGiven() ? Includes.of(profile.locatable, worth) : "";
  }
}
