package io.lazylog.agent.profile.costs;

import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.agent.profile.samples.Recording;
import io.lazylog.agent.profile.samples.SampledStack;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Charges the samples of one JVM. Any of them may show that a statement is written, so none is
 * charged until all have been seen.
 */
public final class Attribution {
  private static final String STILL_RUNS =
      "runs though lazylog is there: its level is on, or its logger or a filter is not understood";

  /** A statement is written if one in so many of its samples shows that. */
  private static final int RAREST_WRITING = 1000;

  /** A sample of compiled code can be given to a statement beside the one that ran. */
  private static final int MOST_STRAY_SAMPLES = 2;

  private final Program program;
  private final Profile profile;
  private final int runningAt;
  private final Map<Route, Cost> routes = new LinkedHashMap<>();

  /** By {@link Site#logger}, the finest level that was seen to be written. */
  private final Map<Object, Integer> writtenFrom = new HashMap<>();

  private final Set<Site> reached = new HashSet<>();

  /** The samples in each statement's arguments that cannot be a guard's. */
  private final Map<Site, Long> pastGuards = new HashMap<>();

  private boolean hasLazylog;

  /** Takes the finest level that is said to be on, in capitals. */
  public Attribution(Program program, Profile profile, String runningAt) {
    this.program = program;
    this.profile = profile;
    this.runningAt = Levels.order(runningAt);
  }

  public void addChunk(List<SampledStack> stacks) {
    Placer placer = new Placer(program, stacks);
    for (SampledStack stack : stacks) {
      Route route = new Route(stack, placer);
      routes.computeIfAbsent(route, first -> new Cost()).add(stack.cost);

      route.doubts.forEach(
          (doubt, type) ->
              profile
                  .classesOf(doubt)
                  .merge(ClassNames.dotted(type), stack.cost.samples, Long::sum));
      reached.addAll(route.reached);
      hasLazylog |= route.passesLazylog;
      profile.hasLazylog |= route.isWoven;
      profile.hasFilter |= route.filters;
      String filter = SampledFilters.in(stack.frames);
      if (filter != null) {
        (program.filters.isSafe(filter) ? profile.safeFilters : profile.unsafeFilters).add(filter);
      }
    }
  }

  public void finish(Recording recording) {
    hasLazylog |= recording.hasLazylog;
    Cost all = new Cost();
    routes.values().forEach(all::add);
    double sampled = recording.sampledShare();
    double seconds = Double.isNaN(sampled) ? all.seconds : all.seconds / sampled;
    for (Cost cost : routes.values()) {
      if (cost.nativeSamples > 0 && recording.nativeShare() > 0) {
        cost.samples += cost.nativeSamples;
        cost.seconds += seconds * recording.nativeShare() * cost.nativeSamples / all.nativeSamples;
      }
      cost.nativeSamples = 0;
      profile.total.add(cost);
    }
    findWrittenLevels();
    routes.forEach(this::countPastGuards);
    routes.forEach(this::charge);
    profile.programSeconds += seconds;
    profile.squaredBytes += recording.squaredBytes;
    profile.recordedSeconds += recording.seconds;
    profile.recordings++;
    profile.recordingsWithoutLoad += Double.isNaN(sampled) ? 1 : 0;
    profile.recordingsOfJavaAlone += recording.seesNativeCode ? 0 : 1;
    profile.hasInexactFrames |= !recording.hasExactFrames && !recording.seesNativeCode;
    profile.hasLazylog |= hasLazylog;
  }

  /**
   * A level that was on for a moment of a long recording, or a stack that was misread, is not
   * enough.
   */
  private void findWrittenLevels() {
    Map<Site, Long> balance = new HashMap<>();
    routes.forEach(
        (route, cost) -> {
          long samples = cost.samples + cost.allocationSamples;
          route.hits.forEach(hit -> balance.merge(hit.site, -samples, Long::sum));
          route.written.forEach(site -> balance.merge(site, RAREST_WRITING * samples, Long::sum));
        });
    balance.forEach(
        (site, surplus) -> {
          if (surplus > 0) {
            writtenFrom.merge(keyOf(site), levelOf(site), Math::min);
          }
        });
  }

  private void countPastGuards(Route route, Cost cost) {
    for (Hit hit : route.hits) {
      if (!hit.isInCall && !route.mayBeInGuard(hit)) {
        pastGuards.merge(hit.site, cost.samples + cost.allocationSamples, Long::sum);
      }
    }
  }

  /** Skipping a statement saves all inside it, so the outermost that can be skipped has it. */
  private void charge(Route route, Cost cost) {
    if (cost.isEmpty()) {
      return;
    }
    Hit chosen = null;
    Cause cause = null;
    for (Hit hit : route.hits) {
      Cause own = causeOf(hit, route);
      if (own != null && (cause == null || own.compareTo(cause) < 0)) {
        chosen = hit;
        cause = own;
      }
    }
    cause = cause == null && route.writes ? Cause.WRITTEN : cause;
    if (cause == null) {
      route.doubts.keySet().forEach(doubt -> profile.of(doubt).add(cost));
      // Nearly every stack of a server is cut at 64 frames, and few arguments go that deep.
      if (route.doubts.size() > (route.doubts.containsKey(Doubt.CUT_STACK) ? 1 : 0)) {
        profile.doubtful.add(cost);
      }
      return;
    }
    profile.of(cause).add(cost);
    boolean locates = cause == Cause.WRITTEN && route.locates;
    if (chosen != null) {
      chargeStatement(chosen.site, cause, cost, locates);
    }
    if (locates) {
      profile.of(Cause.LOCATION).add(cost);
      String type = chosen == null ? route.caller : chosen.site.statement.location.className;
      if (!type.isEmpty()) {
        profile.locations.computeIfAbsent(type, first -> new Cost()).add(cost);
      }
      chargeLocatable(route, cost);
    }
  }

  /** The option must name the class that calls the library, which may be a wrapper. */
  private void chargeLocatable(Route route, Cost cost) {
    if (route.mustWalk || route.hits.isEmpty()) {
      return;
    }
    Hit last = route.hits.get(route.hits.size() - 1);
    if (last.isInCall && program.mayLocate(last.site.statement)) {
      String type = last.site.statement.location.className;
      profile.locatable.computeIfAbsent(type, first -> new Cost()).add(cost);
    }
  }

  private void chargeStatement(Site site, Cause cause, Cost cost, boolean locates) {
    Statement statement = site.statement;
    if (cause == Cause.KEPT && statement.verdict == Verdict.DEFERRED) {
      statement = statement.judged(Verdict.DEFERRED, STILL_RUNS);
    }
    StatementCost entry = profile.of(statement, cause);
    entry.cost.add(cost);
    entry.isSeenWritten |= isSeenWritten(site);
    if (locates) {
      entry.ofLocation.add(cost);
    }
  }

  private @Nullable Cause causeOf(Hit hit, Route route) {
    Site site = hit.site;
    if (levelOf(site) >= runningAt || isSeenWritten(site)) {
      return reached.contains(site) ? Cause.WRITTEN : null;
    }
    if (hit.isInCall || site.statement.verdict == Verdict.TRIVIAL) {
      return null;
    }
    if (site.statement.verdict == Verdict.KEPT) {
      return Cause.KEPT;
    }
    if (hit.isWoven || (hit.isRewritten && hasLazylog)) {
      boolean isStray =
          !route.reached.contains(site) && pastGuards.getOrDefault(site, 0L) <= MOST_STRAY_SAMPLES;
      return isStray || route.mayBeInGuard(hit) ? null : Cause.KEPT;
    }
    return Cause.SKIPPABLE;
  }

  private boolean isSeenWritten(Site site) {
    return site.statement.verdict == Verdict.GUARDED
        || levelOf(site) >= writtenFrom.getOrDefault(keyOf(site), Integer.MAX_VALUE);
  }

  /** A level that is not known says nothing of the logger's other statements. */
  private static Object keyOf(Site site) {
    return levelOf(site) < 0 ? site : site.logger;
  }

  private static int levelOf(Site site) {
    return Levels.order(site.statement.location.level);
  }
}
