package io.lazylog.runtime.flow.terminal;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.runtime.flow.call.StackHeadroom;
import io.lazylog.runtime.render.ValueRenderer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of the {@code trace} command, as the traced methods see it. */
public final class LiveTrace implements CallTracker {
  /**
   * Traced code names its command by a slot. The next command uses it again, so that a class gains
   * no constant with each one.
   */
  private static final AtomicReferenceArray<@Nullable LiveTrace> SLOTS =
      new AtomicReferenceArray<>(16);

  public final EventBuffer events = new EventBuffer();
  public final long startMillis = System.currentTimeMillis();
  public final EarlierCalls earlier = new EarlierCalls();

  // The outermost calls that the condition was asked of, and those for which it held.
  public final LongAdder tested = new LongAdder();
  public final LongAdder chosen = new LongAdder();

  final ValueRenderer renderer;
  final Wishes wishes;
  final Consumer<String> notes;
  final RunningCalls running;
  final AtomicInteger activeCalls = new AtomicInteger();

  /** Set only while a thread is inside a traced call, so that it keeps nothing afterwards. */
  @SuppressWarnings("ThreadLocalUsage") // Each command has its own.
  final ThreadLocal<TerminalListener> current = new ThreadLocal<>();

  private final long startNanos = System.nanoTime();
  private final Map<MethodSpec, LiveMethod> methods = new ConcurrentHashMap<>();
  private final Map<String, MethodTotals> totals = new ConcurrentHashMap<>();
  private volatile boolean isOn;

  /** Any thread may add to the notes, which are for the user. */
  public LiveTrace(ValueRenderer renderer, Wishes wishes, Consumer<String> notes) {
    this.renderer = renderer;
    this.wishes = wishes;
    this.notes = notes;
    running = new RunningCalls(this);
  }

  public void setOn(boolean on) {
    isOn = on;
  }

  /** Shows the calls that are wanted and have not ended. For the command's thread, now and then. */
  public void showOverdueCalls() {
    running.showOverdue();
  }

  /**
   * Shows the last of those calls, and returns the {@link MethodTotals#figures} by class and method
   * name. Overloads count together.
   */
  public Map<String, long[]> finish() {
    running.finish();
    Map<String, long[]> figures = new HashMap<>();
    totals.forEach((name, method) -> figures.put(name, method.figures()));
    return figures;
  }

  /** Returns the slot, or -1 if all are taken. */
  public int takeSlot() {
    for (int slot = 0; slot < SLOTS.length(); slot++) {
      if (SLOTS.compareAndSet(slot, null, this)) {
        return slot;
      }
    }
    return -1;
  }

  public static void freeSlot(int slot) {
    SLOTS.set(slot, null);
  }

  /** Null if the call is to pass unseen. The spec is the same object for each call of a method. */
  public static @Nullable CallListener listenerFor(
      MethodSpec spec, String className, Class<?> owner) {
    LiveTrace trace = SLOTS.get(spec.commandSlot);
    return trace == null || !trace.isOn ? null : trace.listenTo(spec, className, owner);
  }

  private @Nullable CallListener listenTo(MethodSpec spec, String className, Class<?> owner) {
    TerminalListener outer = current.get();
    if (outer != null && (outer.isRejected || !StackHeadroom.isAvailableAt(outer.depth + 1))) {
      return null;
    }
    LiveMethod method = methods.get(spec);
    if (method == null) {
      method = new LiveMethod(this, spec, className, owner);
      methods.put(spec, method);
    }
    return new TerminalListener(this, method, outer);
  }

  @Override
  public @Nullable Object currentCall() {
    return isOn ? current.get() : null;
  }

  @Override
  public boolean mayHaveCalls() {
    return activeCalls.get() > 0;
  }

  /** If the call has ended, the thread works for the nearest around it that has not. */
  @Override
  public CallListener visit(@Nullable Object call) {
    TerminalListener host = isOn ? (TerminalListener) call : null;
    while (host != null && host.active <= 0) {
      host = host.outer;
    }
    return new TerminalVisit(this, host);
  }

  boolean isOn() {
    return isOn;
  }

  void makeCurrent(@Nullable TerminalListener call) {
    if (call == null) {
      current.remove();
    } else {
      current.set(call);
    }
  }

  MethodTotals totalsOf(String method) {
    totals.putIfAbsent(method, new MethodTotals());
    return requireNonNull(totals.get(method));
  }

  LiveEvent event(LiveEvent.Kind kind, Thread thread, int depth, String method) {
    String name = thread.getName().isEmpty() ? "#" + thread.getId() : thread.getName();
    return new LiveEvent(kind, System.nanoTime() - startNanos, thread.getId(), name, depth, method);
  }
}
