package io.lazylog.agent.profile.costs;

import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.plan.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What logging costs, over all the recordings so far. */
public final class Profile {
  public final Cost total = new Cost();

  /** The processor time of the program's threads, of which {@link #total} is the sampled part. */
  public double programSeconds;

  /** The length of the recordings, added up. */
  public double recordedSeconds;

  public int recordings;

  /** Those that do not say how much processor time their samples miss. */
  public int recordingsWithoutLoad;

  /** Those that sample only Java code. */
  public int recordingsOfJavaAlone;

  public boolean hasLazylog;
  public boolean hasInexactFrames;
  public boolean hasFilter;

  /** The user has said which levels are on, so that is no guess. */
  public boolean isLevelGiven;

  /** The harmless filters that were seen to be asked before the level, by their dotted names. */
  public final Set<String> safeFilters = new TreeSet<>();

  /** The others, behind which lazylog skips nothing. */
  public final Set<String> unsafeFilters = new TreeSet<>();

  /** By the dotted name of the class whose statements they are for. */
  public final Map<String, Cost> locations = new TreeMap<>();

  /** The part of {@link #locations} that the option {@code location} would save. */
  public final Map<String, Cost> locatable = new TreeMap<>();

  public final List<String> problems = new ArrayList<>();

  /** The samples that are charged to nothing, and may be in a disabled statement after all. */
  public final Cost doubtful = new Cost();

  double squaredBytes;

  private final Map<Cause, Cost> byCause = new EnumMap<>(Cause.class);
  private final Map<Doubt, Cost> byDoubt = new EnumMap<>(Doubt.class);
  private final Map<Doubt, Map<String, Long>> doubtedClasses = new EnumMap<>(Doubt.class);
  private final Map<List<Object>, StatementCost> statements = new LinkedHashMap<>();

  /** Says one line, and keeps it for the report. */
  public void problem(String place, String cause) {
    problems.add(place + ": " + cause);
    Console.say(place + ": " + cause);
  }

  public Cost of(Cause cause) {
    return byCause.computeIfAbsent(cause, first -> new Cost());
  }

  public Cost of(Doubt doubt) {
    return byDoubt.computeIfAbsent(doubt, first -> new Cost());
  }

  /** How many samples each class has put in doubt, by its dotted name. */
  public Map<String, Long> classesOf(Doubt doubt) {
    return doubtedClasses.computeIfAbsent(doubt, first -> new HashMap<>());
  }

  /** The costliest first. */
  public List<StatementCost> statements() {
    List<StatementCost> all = new ArrayList<>(statements.values());
    all.sort(
        Comparator.comparingDouble((StatementCost each) -> -weight(each.cost))
            .thenComparing(each -> each.statement.location.toString()));
    return all;
  }

  /** The cost of the statements that pass a test. */
  public Cost sum(Predicate<StatementCost> test) {
    Cost sum = new Cost();
    statements.values().stream().filter(test).forEach(each -> sum.add(each.cost));
    return sum;
  }

  /** Ranks costs. Allocation is paid for later, by the collector, so it counts for less. */
  public double weight(Cost cost) {
    return cpuShare(cost) + allocationShare(cost) / 4;
  }

  public double cpuShare(Cost cost) {
    return programSeconds == 0 ? 0 : Math.min(1, cost.seconds / programSeconds);
  }

  public double allocationShare(Cost cost) {
    return total.bytes == 0 ? 0 : Math.min(1, cost.bytes / total.bytes);
  }

  public Interval cpuInterval(Cost cost) {
    return total.samples == 0
        ? new Interval(0, 0, 1)
        : new Interval(cost.seconds / total.seconds, (double) total.samples, cpuShare(total));
  }

  /** Samples of unequal weight are worth fewer of equal weight (Kish's effective size). */
  public Interval allocationInterval(Cost cost) {
    return new Interval(
        allocationShare(cost), squaredBytes == 0 ? 0 : total.bytes * total.bytes / squaredBytes, 1);
  }

  /** Statements that a reader could not tell apart, as a finally block's copies, count as one. */
  StatementCost of(Statement statement, Cause cause) {
    return statements.computeIfAbsent(
        Arrays.asList(statement.location.encode(), statement.reason, cause),
        first -> new StatementCost(statement, cause));
  }
}
