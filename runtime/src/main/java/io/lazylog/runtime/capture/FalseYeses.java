package io.lazylog.runtime.capture;

import io.lazylog.runtime.proof.CheckUses;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where one thread was told that a level is on, although it is off. Code that runs only for that
 * reason may log at any level, and the log must not gain those events either.
 */
public final class FalseYeses {
  /** An event that lies deeper beneath its cause is written. */
  private static final int MAX_FRAMES = 80;

  /** By the thread's id, so that all can be dropped from any thread. */
  private static final Map<Long, FalseYeses> BY_THREAD = new ConcurrentHashMap<>();

  private final Map<Asker, Collector> causes = new HashMap<>();
  private final Map<String, Lift> lifts = new HashMap<>();
  private @Nullable Collector rendersFor;
  private volatile long usedNanos;

  private FalseYeses() {}

  /**
   * Takes a level check or a statement of the current thread that the real level admits. Returns
   * the collector whose false yes is the only reason for it, if any.
   */
  public static @Nullable Collector behindCurrentCall() {
    FalseYeses own =
        BY_THREAD.isEmpty() || !Capture.hasCurrentThread()
            ? null
            : BY_THREAD.get(Thread.currentThread().getId());
    if (own == null || own.rendersFor != null || own.causes.isEmpty()) {
      return own == null ? null : own.rendersFor;
    }
    return StackFrame.walk(MAX_FRAMES, own::causeAmong).orElse(null);
  }

  /** For a thread that is no longer chosen. */
  public static void forgetCurrent() {
    FalseYeses own = BY_THREAD.isEmpty() ? null : BY_THREAD.remove(Thread.currentThread().getId());
    if (own != null) {
      own.lifts.values().forEach(Lift::withdraw);
    }
  }

  /** Runs code of the program's, such as a {@code toString}, that only a held event calls for. */
  public static <T, R> R render(T value, Function<T, R> renderer, Collector taker) {
    FalseYeses own = ofCurrent();
    Collector before = own.rendersFor;
    own.rendersFor = taker;
    try {
      return renderer.apply(value);
    } finally {
      own.rendersFor = before;
    }
  }

  static void add(Lift lift, List<Asker> askers) {
    FalseYeses own = ofCurrent();
    own.lifts.put(lift.key, lift);
    for (Asker asker : askers) {
      own.causes.keySet().removeIf(asker::isAt);
      own.causes.put(asker, lift.owner);
    }
  }

  static void forgetUnusedSince(long nanos) {
    BY_THREAD.values().removeIf(each -> each.usedNanos - nanos < 0);
  }

  private static FalseYeses ofCurrent() {
    FalseYeses own =
        BY_THREAD.computeIfAbsent(Thread.currentThread().getId(), any -> new FalseYeses());
    own.usedNanos = System.nanoTime();
    return own;
  }

  private Optional<Collector> causeAmong(Iterator<StackFrame> frames) {
    StackFrame[] last = new StackFrame[1];
    List<Asker> askers = Asker.takeFrom(frames, last);
    // Such a place is getting a true yes now.
    askers.forEach(asker -> causes.keySet().removeIf(asker::isAt));
    Collector cause = askers.isEmpty() ? null : causeOf(askers.get(askers.size() - 1));
    while (cause == null && frames.hasNext()) {
      StackFrame callee = last[0];
      StackFrame frame = frames.next();
      last[0] = frame;
      if (causes.keySet().stream().anyMatch(asker -> asker.type == frame.type)) {
        cause = causeOf(new Asker(frame, callee));
      }
    }
    return Optional.ofNullable(cause);
  }

  private @Nullable Collector causeOf(Asker frame) {
    for (Map.Entry<Asker, Collector> cause : causes.entrySet()) {
      Asker check = cause.getKey();
      CheckUses uses = check.type == frame.type && !check.isStatement() ? check.uses() : null;
      // A statement runs its suppliers.
      boolean isInside = check.isStatement() && check.callsALogger && check.isAt(frame);
      if (isInside
          || (uses != null
              && check.method.equals(frame.method)
              && uses.needsYes(frame.method, frame.line, check.line))) {
        return cause.getValue();
      }
    }
    return null;
  }
}
