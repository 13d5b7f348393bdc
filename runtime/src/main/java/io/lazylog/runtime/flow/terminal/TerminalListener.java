package io.lazylog.runtime.flow.terminal;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.flow.call.NoValue;
import io.lazylog.runtime.flow.condition.MethodCondition;
import io.lazylog.runtime.flow.condition.Truth;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Adds one call to the tree that the {@code trace} command shows. */
final class TerminalListener implements CallListener {
  final LiveMethod method;
  final @Nullable TerminalListener outer;
  final int depth;

  /** Null until it is entered, and for good if the condition leaves it out. */
  @Nullable CallTree tree;

  /** Whether the condition has rejected it, and with it the calls inside. */
  boolean isRejected;

  /** The thread on whose stack it is, if any. */
  volatile @Nullable Thread thread;

  /** 1 while it runs, or the number of its subscriptions that do. The tree's lock guards it. */
  int active;

  volatile boolean isCold;

  private final LiveTrace trace;
  private @Nullable Call call;
  private @Nullable Thread firstThread;
  private @Nullable Object @Nullable [] readAtEntry;
  private long id;
  private boolean isShown;
  private boolean resultIsSecret;
  private boolean isLate;
  private final AtomicBoolean awaitsSubscriber = new AtomicBoolean();
  private volatile long subscribedNanos;

  TerminalListener(LiveTrace trace, LiveMethod method, @Nullable TerminalListener outer) {
    this.trace = trace;
    this.method = method;
    this.outer = outer;
    depth = outer == null ? 0 : outer.depth + 1;
  }

  @Override
  public void entered(Call entered, @Nullable Object[] arguments) {
    call = entered;
    CallTree joined = outer == null ? plant(entered, arguments) : outer.tree;
    if (joined != null || isRejected) {
      trace.current.set(this);
    }
    if (joined == null) {
      return;
    }
    tree = joined;
    thread = Thread.currentThread();
    firstThread = thread;
    id = entered.id();
    begin(joined);
    resultIsSecret = method.messages.asksForSecret(arguments);
    LiveEvent event = event(LiveEvent.Kind.ENTER, -1);
    if (depth == 0 && trace.wishes.callers) {
      Throwable here = new Throwable();
      event.callers = () -> Frames.ofCallers(here.getStackTrace(), method);
    }
    isShown = add(event, joined.hasRoom(depth), new CallDraft(method, arguments));
  }

  @Override
  public void caught(Throwable caught, int line) {
    if (tree != null) {
      endLostCalls();
      trace.current.set(this);
      CallDraft draft = new CallDraft(method, caught);
      draft.isNew = tree.noteException(caught);
      boolean fits =
          (isShown && tree.hasRoom(depth + 1)) || (draft.isNew && tree.hasRoomForException());
      add(event(LiveEvent.Kind.CATCHING, -1), fits, draft);
    }
  }

  @Override
  public void left() {
    if (tree != null) {
      endLostCalls();
      thread = null;
    }
    if (tree != null || isRejected) {
      trace.makeCurrent(outer);
    }
  }

  @Override
  public boolean waitsForOutcome() {
    return tree != null;
  }

  @Override
  public void deferred(Object promise, boolean isColdOne, long nanos) {
    CallTree own = requireNonNull(tree);
    isLate = true;
    add(event(LiveEvent.Kind.PENDING, nanos), isShown, new CallDraft(method, null));
    if (isColdOne) {
      isCold = true;
      awaitsSubscriber.set(true);
      method.totals.unsubscribed.increment();
      own.countUnsubscribed(1);
      // One that blocks as it assembles its publisher is slow already.
      end(own, nanos);
    }
  }

  @Override
  public void subscribed() {
    CallTree own = requireNonNull(tree);
    subscribedNanos = active == 0 ? System.nanoTime() : subscribedNanos;
    begin(own);
    if (awaitsSubscriber.getAndSet(false)) {
      method.totals.unsubscribed.decrement();
      own.countUnsubscribed(-1);
    }
  }

  @Override
  public @Nullable CallListener visited(Visit visit) {
    return trace.isOn() ? trace.visit(visit == Visit.HANDING_OVER ? outer : this) : null;
  }

  @Override
  public CallTracker tracker() {
    return trace;
  }

  @Override
  public void ended(@Nullable Object result, @Nullable Throwable failure, long nanos) {
    CallTree own = tree;
    if (own == null) {
      return;
    }
    try {
      method.totals.addEnded(nanos, failure != null);
      method.warnIfPromise(result, trace.notes);
      method.totals.cancelled.add(
          result instanceof NoValue && ((NoValue) result).isCancellation ? 1 : 0);
      CallDraft draft = new CallDraft(method, failure != null ? failure : result);
      draft.isSecret = resultIsSecret;
      draft.isNew = failure != null && own.noteException(failure);
      draft.gaps = depth == 0 ? own.gaps() : "";
      LiveEvent event =
          event(failure != null ? LiveEvent.Kind.THROWING : LiveEvent.Kind.EXIT, nanos);
      event.isLate = isLate;
      boolean fits = isShown && (!isCold || own.hasRoom(0));
      add(event, fits || (draft.isNew && own.hasRoomForException()), draft);
      if (readAtEntry != null
          && requireNonNull(method.condition)
              .holdsAtEnd(readAtEntry, result, resultIsSecret, failure)) {
        trace.chosen.increment();
        own.choose();
      }
    } finally {
      end(own, nanos);
    }
  }

  Thread firstThread() {
    return requireNonNull(firstThread);
  }

  /** How long it has been running. */
  long age() {
    return isCold
        ? System.nanoTime() - subscribedNanos
        : Math.max(0, requireNonNull(call).elapsed());
  }

  LiveEvent event(LiveEvent.Kind kind, long durationNanos) {
    return event(kind, durationNanos, Thread.currentThread());
  }

  LiveEvent event(LiveEvent.Kind kind, long durationNanos, Thread on) {
    LiveEvent event = trace.event(kind, on, depth, method.name);
    event.call = id;
    event.parent = outer == null ? 0 : outer.id;
    event.durationNanos = durationNanos;
    return event;
  }

  void addStatement(Thread on, Draft draft) {
    LiveEvent event = trace.event(LiveEvent.Kind.LOG, on, depth + 1, method.name);
    event.call = id;
    event.parent = outer == null ? 0 : outer.id;
    add(event, isShown && requireNonNull(tree).hasRoom(depth + 1), draft);
  }

  /** Returns whether the event was added. */
  boolean add(LiveEvent event, boolean fits, Draft draft) {
    CallTree own = requireNonNull(tree);
    try {
      if (!fits) {
        own.miss();
      } else if (trace.isOn()) {
        event.draft = draft;
        own.add(event);
        return true;
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError unwordable) {
      own.miss();
    }
    return false;
  }

  /** The tree of an outermost call, unless the condition leaves it out. */
  private @Nullable CallTree plant(Call entered, @Nullable Object[] arguments) {
    trace.earlier.noteEntry(method);
    MethodCondition condition = method.condition;
    if (condition == null) {
      return new CallTree(trace, this, false);
    }
    if (!condition.appliesTo(entered)) {
      return null;
    }
    @Nullable Object[] values = condition.read(entered, arguments);
    Truth truth = condition.test(values);
    trace.tested.increment();
    isRejected = truth == Truth.NO;
    if (truth == Truth.YES) {
      trace.chosen.increment();
    } else if (truth == Truth.OPEN) {
      readAtEntry = values;
    }
    return isRejected ? null : new CallTree(trace, this, truth == Truth.OPEN);
  }

  private void begin(CallTree own) {
    trace.activeCalls.incrementAndGet();
    method.totals.running.increment();
    own.begin(this);
  }

  private void end(CallTree own, long nanos) {
    trace.activeCalls.decrementAndGet();
    method.totals.running.decrement();
    own.end(this, nanos);
  }

  /** A stack overflow can lose the end of calls inside, which would count as running for good. */
  @SuppressWarnings("ReferenceEquality")
  private void endLostCalls() {
    for (TerminalListener lost = trace.current.get();
        lost != null && lost.depth > depth;
        lost = lost.outer) {
      if (lost.tree == tree && !lost.isLate && lost.active > 0) {
        lost.end(requireNonNull(tree), -1);
      }
    }
  }
}
