package io.lazylog.agent.profile.costs;

import io.lazylog.agent.profile.samples.Frame;
import io.lazylog.agent.profile.samples.SampledStack;
import io.lazylog.weaver.classfile.ClassNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one stack has to do with logging. Equal routes are charged alike. */
final class Route {
  /** The outermost first. */
  final List<Hit> hits = new ArrayList<>();

  /** Those of the hits' statements that this stack shows to be written. */
  final List<Site> written = new ArrayList<>();

  /** Those that it shows to have run. A sample of compiled code may only have fallen near one. */
  final Set<Site> reached = new HashSet<>();

  /** Each with the innermost class that raised it. */
  final Map<Doubt, String> doubts = new EnumMap<>(Doubt.class);

  boolean writes;
  boolean locates;

  /** The option {@code location} would not spare this walk. */
  boolean mustWalk;

  boolean filters;
  boolean passesLazylog;
  boolean isWoven;

  /** The last class of the program before the logging library, dotted; empty if there is none. */
  String caller = "";

  /** How many of the hits are outside the log calls that the stack is now in. */
  private int settled;

  private boolean isInLibrary;
  private boolean endsInStatement;

  /** Of the frame being read: whether its method surely ran, and whether its index is exact too. */
  private boolean isSure;

  private boolean isExact;

  Route(SampledStack stack, Placer placer) {
    List<Frame> frames = stack.frames;
    // An allocation is sampled at the very instruction.
    int sureFrames = frames.size() - (stack.cost.allocationSamples > 0 ? 0 : stack.inlinedFrames);
    Placer.Place previous = null;
    for (int i = 0; i < frames.size(); i++) {
      isSure = i < sureFrames;
      isExact = i < sureFrames - 1 || stack.cost.allocationSamples > 0;
      Frame frame = frames.get(i);
      Placer.Place place = placer.placeOf(frame);
      Frame callee = Placer.calleeIn(frames, i);
      if (place.isOfLibrary) {
        if (previous != null && !isInLibrary && previous.type != null) {
          caller = ClassNames.dotted(previous.type.file.name);
        }
        enterLibrary(place, frame, callee == null ? frame : callee);
      } else {
        enterProgram(place, frame, callee, placer);
      }
      previous = place.type == null ? previous : place;
    }
    if (stack.isCut) {
      doubts.put(Doubt.CUT_STACK, "");
    }
    caller = locates ? caller : "";
    mustWalk = locates && FrameKinds.mustWalk(frames);
  }

  /** Whether the innermost frame is that of the last hit, where a guard's own work also lies. */
  boolean mayBeInGuard(Hit hit) {
    return passesLazylog || (endsInStatement && hit.equals(hits.get(hits.size() - 1)));
  }

  private void enterLibrary(Placer.Place place, Frame frame, Frame callee) {
    isInLibrary = true;
    filters |= !writes && FrameKinds.filters(frame);
    boolean locatesHere = FrameKinds.locates(frame, callee);
    // A Throwable that is made while the library starts is no location.
    locates |= locatesHere && (writes || place.writes || settled < hits.size());
    if (place.writes || (locatesHere && locates)) {
      writes = true;
      acceptOpenCalls();
    }
  }

  private void enterProgram(
      Placer.Place place, Frame frame, @Nullable Frame callee, Placer placer) {
    passesLazylog |= place.isOfLazylog;
    isWoven |= place.type != null && place.type.isWoven;
    endsInStatement &= frame.className.startsWith("java/lang/invoke/");
    boolean isSupplier =
        isInLibrary && !filters && place.type != null && FrameKinds.isLambda(frame);
    if (isSupplier || (settled < hits.size() && FrameKinds.prints(frame))) {
      acceptOpenCalls();
    }
    if (place.isMissing) {
      doubts.put(Doubt.MISSING_CLASS, frame.className);
    } else if (placer.differs(place)) {
      doubts.put(Doubt.OTHER_VERSION, frame.className);
    } else {
      addHits(placer.hitsOf(place, frame, callee), frame);
    }
  }

  private void addHits(@Nullable List<Hit> found, Frame frame) {
    if (found == null) {
      doubts.put(Doubt.SHARED_LINE, frame.className);
      return;
    }
    for (Hit hit : found) {
      if (isExact) {
        reached.add(hit.site);
      }
      // Recursion would make a route for each depth.
      if (!hits.contains(hit)) {
        hits.add(hit);
      }
      // What is written inside arguments says nothing of the statements around them.
      settled = hit.isInCall ? settled : hits.size();
      endsInStatement = !hit.isInCall;
      isInLibrary = false;
    }
  }

  private void acceptOpenCalls() {
    for (; isSure && settled < hits.size(); settled++) {
      written.add(hits.get(settled).site);
    }
  }

  private List<Object> key() {
    return Arrays.asList(
        hits,
        written,
        doubts.keySet(),
        writes,
        locates,
        mustWalk,
        caller,
        passesLazylog,
        endsInStatement);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route && key().equals(((Route) other).key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }
}
