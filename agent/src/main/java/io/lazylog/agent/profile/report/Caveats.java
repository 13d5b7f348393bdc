package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.costs.Cause;
import io.lazylog.agent.profile.costs.Doubt;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.costs.StatementCost;
import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.weaver.plan.LoggerKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the samples could not show. Each is one sentence, and says what to do. */
final class Caveats {
  /** A smaller share changes no decision. */
  private static final double NOTABLE = 0.01;

  /** With fewer, it may be chance that none of them was in the writing. */
  private static final int FEWEST_UNWRITTEN_SAMPLES = 20;

  private static final int NAMES_SHOWN = 3;

  private final Profile profile;
  private final List<String> notes = new ArrayList<>();

  private Caveats(Profile profile) {
    this.profile = profile;
  }

  static List<String> of(Profile profile) {
    Caveats caveats = new Caveats(profile);
    caveats.ofTheJars();
    caveats.ofTheStatements();
    caveats.ofTheRecorder();
    return caveats.notes;
  }

  private void ofTheJars() {
    doubt(
        Doubt.MISSING_CLASS,
        "pass through classes that none of the jars has (" + namesOf(Doubt.MISSING_CLASS),
        "); their statements are not counted, so give their jars with --class-path");
    doubt(
        Doubt.OTHER_VERSION,
        "pass through classes whose lines do not match the jars (" + namesOf(Doubt.OTHER_VERSION),
        "); these are not the jars that ran, so their statements are not counted");
    doubt(
        Doubt.SHARED_LINE,
        "are on lines that hold a statement and other work, in rewritten code ("
            + namesOf(Doubt.SHARED_LINE),
        "); they are not counted, so record without other agents");
    doubt(
        Doubt.CUT_STACK,
        "have stacks that were cut, which hides a statement whose arguments go that deep",
        "; start the JVM with -XX:FlightRecorderOptions=stackdepth=1024");
  }

  private void doubt(Doubt doubt, String what, String advice) {
    Cost cost = profile.of(doubt);
    double share =
        (cost.samples + cost.allocationSamples)
            / (double) (profile.total.samples + profile.total.allocationSamples);
    if (share >= NOTABLE || (doubt == Doubt.OTHER_VERSION && !cost.isEmpty())) {
      notes.add(Percent.of(share) + " of the samples " + what + advice + ".");
    }
  }

  private void ofTheStatements() {
    share(
        each -> each.cause == Cause.SKIPPABLE && each.statement.logger == LoggerKind.FACADE,
        "is behind facades or wrappers, and is saved only if their loggers are seen to do nothing while off");
    share(
        each -> each.cause != Cause.WRITTEN && !Levels.isKnown(each.statement.location.level),
        "is in statements of no fixed level, which count as disabled as none was seen written");
    if (profile.sum(StatementCost::mayBeSkippable).samples >= FEWEST_UNWRITTEN_SAMPLES) {
      share(
          StatementCost::mayBeSkippable,
          "is in statements that count as written by their level, though none was seen written; if that level is off, say so with --running-at");
    }
    Cost spared = new Cost();
    profile.locatable.values().forEach(spared::add);
    double left =
        profile.allocationShare(profile.of(Cause.LOCATION)) - profile.allocationShare(spared);
    if (left >= 5 * NOTABLE) {
      notes.add(
          Percent.of(left)
              + " of allocation is in stack walks that the option location would leave, as for an API or appender that it does not cover; only a layout without the caller saves that.");
    }
    if (profile.hasFilter
        && profile.safeFilters.isEmpty()
        && profile.unsafeFilters.isEmpty()
        && profile.weight(profile.of(Cause.SKIPPABLE)) >= NOTABLE) {
      notes.add(
          "A filter is asked before the level; if it may read messages, lazylog skips nothing behind it until it is named in safe=.");
    }
  }

  private void share(Predicate<StatementCost> test, String what) {
    Cost cost = profile.sum(test);
    if (profile.cpuShare(cost) >= NOTABLE) {
      notes.add(Percent.of(profile.cpuShare(cost)) + " of processor time " + what + ".");
    }
  }

  private void ofTheRecorder() {
    if (profile.total.isEmpty()) {
      return;
    }
    if (profile.total.samples < Answer.ENOUGH_SAMPLES) {
      notes.add("With so few samples, the shares are rough.");
    }
    if (profile.total.allocationSamples == 0) {
      notes.add(
          "There are no samples of allocation; if you record by yourself, use the JDK's settings=profile or async-profiler's --alloc.");
    }
    double unseen = 1 - profile.cpuShare(profile.total);
    if (profile.recordingsWithoutLoad > 0) {
      notes.add(
          "A recording is too short for the threads' load or lacks it, so time in native code and the kernel is left out, and the shares may be too high.");
    } else if (profile.total.samples > 0 && unseen >= 5 * NOTABLE) {
      notes.add(
          Percent.of(unseen)
              + " of processor time is in the kernel, where no sample sees it; none of it is charged to logging, not even for writing the log.");
    }
    if (profile.recordingsOfJavaAlone > 0) {
      notes.add("The threads of the garbage collector and of the compiler are left out.");
      if (profile.allocationShare(profile.of(Cause.LOCATION)) >= NOTABLE) {
        notes.add(
            "Flight Recorder cannot sample the JVM as it walks a stack, so locations may take more time than is shown.");
      }
    }
    Cost gain = profile.of(Cause.SKIPPABLE);
    if (profile.hasInexactFrames
        && profile.cpuShare(gain) >= NOTABLE
        && profile.cpuShare(gain) > 2 * profile.allocationShare(gain)) {
      notes.add(
          "Compiled code may be charged to the next call, which can be a statement's; to be sure, start the JVM with -XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints.");
    }
  }

  private String namesOf(Doubt doubt) {
    Map<String, Long> samples = new TreeMap<>(profile.classesOf(doubt));
    return samples.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(NAMES_SHOWN)
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", "))
        + (samples.size() > NAMES_SHOWN ? " and " + (samples.size() - NAMES_SHOWN) + " more" : "");
  }
}
