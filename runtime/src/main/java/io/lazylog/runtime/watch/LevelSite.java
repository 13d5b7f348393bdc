package io.lazylog.runtime.watch;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.logger.Backend;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call site whose target follows one level of one logger. The JIT treats the target as a
 * constant.
 */
public abstract class LevelSite extends MutableCallSite {
  /**
   * Each new target discards compiled code, so a level that keeps changing is read on each call.
   */
  private static final int MAX_HASTY_CHANGES = 4;

  private static final long HASTE_NANOS = 1_000_000_000L;

  private volatile @Nullable Following following;
  private Backend.Answer lastAnswer = Backend.Answer.NOT_DECIDED;
  private long lastChangeNanos;
  private int hastyChanges;

  protected LevelSite(MethodType type) {
    super(type);
  }

  /**
   * From now on the target is {@code whenOff} or {@code whenOn} while that is certain to be
   * announced, and else {@code asking}. Returns false, changing nothing, if this logger announces
   * nothing.
   */
  protected final boolean follow(
      AnnouncedLevel level, MethodHandle whenOff, MethodHandle whenOn, MethodHandle asking) {
    Following followed = new Following(level, whenOff, whenOn, asking);
    List<Object> announcers = new ArrayList<>();
    // Also loads the classes that the answer needs, which must not happen under the watch's lock.
    level.answer(announcers);
    if (announcers.isEmpty()) {
      return false;
    }
    following = followed;
    LevelWatch.add(this);
    return true;
  }

  /** Sets the target that is right now, and returns the objects that could change that. */
  final List<Object> refresh() {
    Following followed = requireNonNull(following);
    List<Object> announcers = new ArrayList<>(2);
    Backend.Answer answer = followed.level.answer(announcers);
    long now = System.nanoTime();
    if (now - lastChangeNanos > HASTE_NANOS) {
      hastyChanges = 0;
    }
    if (answer != lastAnswer) {
      lastAnswer = answer;
      lastChangeNanos = now;
      hastyChanges = Math.min(hastyChanges + 1, MAX_HASTY_CHANGES + 1);
    }
    MethodHandle target =
        followed.targetFor(hastyChanges > MAX_HASTY_CHANGES ? Backend.Answer.NOT_DECIDED : answer);
    if (!target.equals(getTarget())) {
      setTarget(target);
    }
    return announcers;
  }

  private static final class Following {
    private final AnnouncedLevel level;
    private final MethodHandle whenOff;
    private final MethodHandle whenOn;
    private final MethodHandle asking;

    Following(
        AnnouncedLevel level, MethodHandle whenOff, MethodHandle whenOn, MethodHandle asking) {
      this.level = level;
      this.whenOff = whenOff;
      this.whenOn = whenOn;
      this.asking = asking;
    }

    MethodHandle targetFor(Backend.Answer answer) {
      return answer == Backend.Answer.OFF ? whenOff : answer == Backend.Answer.ON ? whenOn : asking;
    }
  }
}
