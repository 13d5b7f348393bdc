package io.lazylog.runtime.watch;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.Announcer;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call site that follows one level of one logger. While it is closed its target takes the level
 * for off, which the JIT treats as a constant. While it is open its target reads the level on each
 * call. A write reopens it, and it closes by itself when it keeps finding the level off.
 */
public abstract class LevelSite extends MutableCallSite {
  private static final int OFF_CALLS_PER_TRY = 64;

  /** Each new target discards compiled code, so a level that keeps changing is left open longer. */
  private static final long FIRST_PAUSE_NANOS = 100_000_000L;

  private static final long LONGEST_PAUSE_NANOS = 60_000_000_000L;

  /** A site that stayed closed for this long has no such level. */
  private static final long STEADY_NANOS = 1_000_000_000L;

  private volatile @Nullable Targets targets;

  /** Null while it is open. */
  private volatile @Nullable List<Announcer> announcers;

  private volatile long lastChangeNanos;
  private volatile long pauseNanos;

  /** The {@link LevelWatch#writes} at which there was nothing to gain from another try. */
  private long settledAt = LevelWatch.NOT_QUIET;

  private int offCalls;

  protected LevelSite(MethodType type) {
    super(type);
  }

  /** What the open target must run when it finds the level off. */
  protected final MethodHandle notingOff(MethodHandle whenOff) {
    return MethodHandles.foldArguments(whenOff, Noting.OFF.bindTo(this));
  }

  /** Called once. The closed target must read the target of {@code code}. */
  protected final void follow(
      AnnouncedLevel level, MethodHandle closed, MethodHandle open, CompiledCode code) {
    targets = new Targets(level, closed, open, code);
    if (!tryToClose()) {
      setTarget(open);
    }
  }

  /** Behind a filter this runs for ever, so it writes nothing unless a level was written. */
  final void noteOff() {
    if (settledAt != LevelWatch.writes()
        && ++offCalls % OFF_CALLS_PER_TRY == 0
        && (pauseNanos == 0 || System.nanoTime() - lastChangeNanos > pauseNanos)) {
      Privileged.get(this::tryToClose);
    }
  }

  private boolean tryToClose() {
    Targets known = targets;
    long moment = LevelWatch.quietMoment();
    if (known == null || moment == LevelWatch.NOT_QUIET) {
      return false;
    }
    List<Announcer> found = new ArrayList<>(2);
    if (announcers == null && !LevelWatch.hasStopped() && known.level.isOff(found)) {
      return LevelWatch.close(this, found, known.closedFor(found), moment);
    }
    // Another thread may yet find it off.
    if (announcers != null || exemptionIn(found) == null) {
      settledAt = moment;
    }
    return false;
  }

  private static @Nullable MethodHandle exemptionIn(List<Announcer> found) {
    MethodHandle exemption = null;
    for (int i = 0; exemption == null && i < found.size(); i++) {
      exemption = found.get(i).exemptsCurrentThread();
    }
    return exemption;
  }

  // The watch calls the next three under its lock.

  final void close(List<Announcer> found, MethodHandle closed) {
    announcers = found;
    lastChangeNanos = System.nanoTime();
    setTarget(closed);
  }

  /** Reopens unless the write is harmless. Returns whether it still depends on that source. */
  final boolean staysClosed(@Nullable Object source, @Nullable Object written) {
    List<Announcer> current = announcers;
    for (int i = 0; current != null && i < current.size(); i++) {
      if (current.get(i).source == source) {
        if (leavesOff(current.get(i), written)) {
          return true;
        }
        reopen();
        break;
      }
    }
    return false;
  }

  final void reopen() {
    if (announcers != null) {
      Targets known = requireNonNull(targets);
      known.code.retarget(this, known.open);
      long now = System.nanoTime();
      pauseNanos =
          now - lastChangeNanos > STEADY_NANOS
              ? 0
              : Math.min(Math.max(FIRST_PAUSE_NANOS, 2 * pauseNanos), LONGEST_PAUSE_NANOS);
      lastChangeNanos = now;
      settledAt = LevelWatch.NOT_QUIET;
      announcers = null;
    }
  }

  private static boolean leavesOff(Announcer announcer, @Nullable Object written) {
    try {
      return announcer.leavesOff(written);
    } catch (Throwable unsure) {
      return false;
    }
  }

  /** Apart, as most guards never get as far as to follow a level. */
  private static final class Noting {
    static final MethodHandle OFF = Handles.of(MethodHandles.lookup(), LevelSite.class, "noteOff");
  }

  private static final class Targets {
    final AnnouncedLevel level;
    final MethodHandle closed;
    final MethodHandle open;
    final CompiledCode code;

    Targets(AnnouncedLevel level, MethodHandle closed, MethodHandle open, CompiledCode code) {
      this.level = level;
      this.closed = closed;
      this.open = open;
      this.code = code;
    }

    MethodHandle closedFor(List<Announcer> found) {
      MethodHandle exemption = exemptionIn(found);
      return exemption == null ? closed : MethodHandles.guardWithTest(exemption, open, closed);
    }
  }
}
