package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.costs.Cause;
import io.lazylog.agent.profile.costs.Doubt;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.costs.StatementCost;
import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Whether the agent is worth adding, in one sentence. */
final class Answer {
  /** Arguments often have ten times the share of allocation that they have of the time. */
  private static final double CPU_THAT_MAY_HIDE_ALLOCATION = Worth.ALLOCATION / 10;

  /** With fewer, a saving that is worth having can well have no sample at all. */
  static final int ENOUGH_SAMPLES = 100;

  /** "yes", "no" or "unknown". */
  final String worthAdding;

  /** Empty unless it is worth adding. */
  final String options;

  final String sentence;

  /** If the answer is yes for locations alone: why it is not known what else could be saved. */
  final @Nullable String openQuestion;

  private final LocationAdvice locations;
  private final Profile profile;

  /** Takes the agent's options that the analysis was made with. */
  Answer(Profile profile, List<String> given) {
    this.profile = profile;
    Worth worth = new Worth(profile, profile.of(Cause.SKIPPABLE));
    boolean isYes = worth.isShown() && profile.unsafeFilters.isEmpty();
    // Under the agent, the statements that a filter makes run count as kept.
    boolean isFiltered =
        !profile.unsafeFilters.isEmpty()
            && (profile.hasLazylog ? new Worth(profile, disabled()) : worth).isShown();
    String doubt = isFiltered ? behindFilters() : whyNotKnown();
    locations = new LocationAdvice(profile);
    boolean isWorthAdding = isYes || locations.isGiven();
    worthAdding = isWorthAdding ? "yes" : doubt == null ? "no" : "unknown";
    String classes = isYes ? classesOf(worth) : "";
    // The agent's present include= is not known, and one without its classes would lose their gain.
    options =
        isWorthAdding
            ? options(given, profile.hasLazylog ? "*..*" : classes, locations.classes())
            : "";
    openQuestion = isWorthAdding && !isYes ? doubt : null;
    sentence = isWorthAdding ? yes(classes) : doubt == null ? no() : doubt;
  }

  /** The classes are empty if only locations are worth it. */
  private String yes(String classes) {
    List<String> savings = new ArrayList<>();
    if (!classes.isEmpty()) {
      savings.add(
          profile.hasLazylog
              ? costs()
                  + ", if it also covered "
                  + classes
                  + "; add that to its include=, and check its exclude= and defer="
              : costs());
    }
    if (locations.isGiven()) {
      savings.add(
          "finding the caller of written statements takes "
              + sharesOf(locations.cost)
              + ", and it would save that"
              + (profile.hasLazylog
                  ? " with " + locations.classes() + " in its location= and include="
                  : ""));
    }
    return profile.hasLazylog
        ? "lazylog could save more: " + String.join("; ", savings) + "."
        : "lazylog is worth adding: "
            + String.join("; ", savings)
            + ", with -javaagent:lazylog-agent.jar="
            + options;
  }

  private String no() {
    return (profile.hasLazylog
            ? "lazylog is at work here, and has little more to save: "
            : "lazylog is not worth adding for speed: ")
        + costs()
        + (profile.cpuShare(profile.of(Doubt.CUT_STACK)) > Worth.CPU
            ? ", unless their arguments go deeper than the recorded stacks."
            : ".");
  }

  private String behindFilters() {
    return "lazylog skips nothing behind the filter "
        + String.join(" and ", profile.unsafeFilters)
        + (", though disabled log statements take " + sharesOf(disabled()))
        + "; if that filter ignores the message and keeps no state, "
        + (profile.hasLazylog
            ? "give lazylog the option safe="
            : "profile again with --options safe=")
        + String.join(":", profile.unsafeFilters);
  }

  /** For when no gain is shown. Null if the samples would have shown one. */
  private @Nullable String whyNotKnown() {
    Cost gain = profile.of(Cause.SKIPPABLE);
    if (profile.total.samples < ENOUGH_SAMPLES || profile.cpuInterval(gain).high > 2 * Worth.CPU) {
      return "There are too few samples to tell ("
          + profile.total.samples
          + " of processor time): record for longer, while the program is busy.";
    }
    if (profile.cpuShare(profile.doubtful) > Worth.CPU
        || new Worth(profile, profile.doubtful).inMemory) {
      return cannotTell(
          "code that does not match the jars takes " + sharesOf(profile.doubtful),
          "in the rest, " + costs());
    }
    Cost unwritten = profile.sum(StatementCost::mayBeSkippable);
    Cost both = profile.sum(each -> each.cause == Cause.SKIPPABLE || each.mayBeSkippable());
    if (!profile.isLevelGiven && new Worth(profile, both).isShown()) {
      return cannotTell(
          "statements at INFO or above that were never seen written take " + sharesOf(unwritten),
          "give the program's level with --running-at, such as info or warn");
    }
    if (profile.cpuShare(gain) >= CPU_THAT_MAY_HIDE_ALLOCATION
        && profile.allocationInterval(gain).high > 2 * Worth.ALLOCATION) {
      return cannotTell(
          "there are too few samples of allocation (" + profile.total.allocationSamples + ")",
          costs());
    }
    return null;
  }

  private String cannotTell(String reason, String rest) {
    return "It cannot be told whether lazylog "
        + (profile.hasLazylog ? "could save more" : "is worth adding")
        + (", as " + reason + "; " + rest + ".");
  }

  private String sharesOf(Cost cost) {
    return Percent.of(profile.cpuShare(cost))
        + " of processor time"
        + (profile.total.allocationSamples > 0
            ? " and " + Percent.of(profile.allocationShare(cost)) + " of allocation"
            : "");
  }

  private Cost disabled() {
    return profile.sum(each -> each.cause != Cause.WRITTEN);
  }

  private String costs() {
    Cost gain = profile.of(Cause.SKIPPABLE);
    Cost disabled = disabled();
    return "disabled log statements take "
        + sharesOf(disabled)
        + (disabled.isEmpty() ? "" : ", and it would save " + saving(gain, disabled));
  }

  private String saving(Cost gain, Cost disabled) {
    String time = Percent.of(profile.cpuShare(gain));
    String allocation = Percent.of(profile.allocationShare(gain));
    if (gain.isEmpty()) {
      return "none of that";
    }
    if (time.equals(Percent.of(profile.cpuShare(disabled)))
        && allocation.equals(Percent.of(profile.allocationShare(disabled)))) {
      return "all of that";
    }
    return time
        + " of all the time"
        + (profile.total.allocationSamples > 0 ? " and " + allocation + " of all allocation" : "");
  }

  private String classesOf(Worth worth) {
    Map<String, Cost> gains = new HashMap<>();
    for (StatementCost each : profile.statements()) {
      if (each.cause == Cause.SKIPPABLE) {
        gains
            .computeIfAbsent(each.statement.location.className, first -> new Cost())
            .add(each.cost);
      }
    }
    return Includes.of(gains, worth);
  }

  /** Either list of classes may be empty. */
  private static String options(List<String> given, String deferred, String located) {
    List<String> pairs = new ArrayList<>(given);
    // It bounds tracing too, so a narrower one would undo that.
    if (pairs.stream().noneMatch(pair -> Option.TRACE.equals(Option.named(pair)))) {
      pairs.removeIf(pair -> Option.INCLUDE.equals(Option.named(pair)));
      pairs.add(0, "include=" + (deferred.equals("*..*") ? deferred : union(deferred, located)));
    }
    if (!located.isEmpty()) {
      pairs.removeIf(pair -> Option.LOCATION.equals(Option.named(pair)));
      pairs.add("location=" + located);
    }
    return String.join(",", pairs);
  }

  private static String union(String... lists) {
    return Arrays.stream(lists)
        .flatMap(list -> Text.split(list, ':').stream())
        .filter(pattern -> !pattern.isEmpty())
        .distinct()
        .collect(Collectors.joining(":"));
  }
}
