package io.lazylog.runtime.flow.call;

import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call of a traced method, which the advice reports to and which tells its listeners. It loops
 * over them without lambdas, since one that fails to link at the end of the stack fails for good.
 */
public final class Call {
  /**
   * The duration of a call that was not entered, because nobody listened until an exception came.
   */
  public static final long UNTIMED = -1;

  private static final @Nullable Object[] NO_ARGUMENTS = {};
  private static final AtomicLong LAST_ID = new AtomicLong();

  public final MethodSpec spec;
  CallListener[] listeners;
  private final String method;
  private @Nullable Object receiver;
  private @Nullable Object[] arguments = NO_ARGUMENTS;
  private int argumentCount;
  private boolean hasArguments = true;
  private long id;
  private long startNanos;

  /** From its entry on. Holding it keeps the thread's count of lazylog's own time. */
  private @Nullable ThreadFlow thread;

  private long ownNanosAtStart;
  private volatile boolean hasLeft;
  private @Nullable LateOutcome late;

  /**
   * The last listener is the nearest to the method: it is told of the entry last, and the end
   * first.
   */
  public Call(String method, MethodSpec spec, CallListener... listeners) {
    this.method = method;
    this.spec = spec;
    this.listeners = listeners;
  }

  /** Comes before {@link #enter}, for each argument that is shown. */
  public void addArgument(@Nullable Object value) {
    if (argumentCount == 0) {
      arguments = new Object[spec.parameters.size()];
    }
    arguments[argumentCount++] = value;
  }

  public void setReceiver(Object self) {
    receiver = self;
  }

  /** Known only while the listeners are told of the entry, and only to a command. */
  public @Nullable Object receiver() {
    return receiver;
  }

  /** Unique in this JVM. */
  public long id() {
    if (id == 0) {
      id = LAST_ID.incrementAndGet();
    }
    return id;
  }

  public void enter() {
    long before = System.nanoTime();
    ThreadFlow current = ThreadFlow.current();
    for (CallListener listener : listeners) {
      current.busy = true;
      try {
        listener.entered(this, hasArguments ? arguments : NO_ARGUMENTS);
      } catch (Throwable fault) {
        ThreadFlow.report(method, fault);
      } finally {
        current.busy = false;
      }
    }
    arguments = NO_ARGUMENTS;
    receiver = null;
    startNanos = current.chargeSince(before);
    ownNanosAtStart = current.ownNanos;
    thread = current;
  }

  public void catching(Throwable caught, int line) {
    long before = System.nanoTime();
    ThreadFlow current = ThreadFlow.current();
    for (int i = listeners.length - 1; i >= 0 && !current.busy; i--) {
      current.busy = true;
      try {
        listeners[i].caught(caught, line);
      } catch (Throwable fault) {
        ThreadFlow.report(method, fault);
      } finally {
        current.busy = false;
      }
    }
    current.chargeSince(before);
  }

  public void exit(@Nullable Object result) {
    end(result, null);
  }

  public void throwing(Throwable thrown) {
    end(null, thrown);
  }

  /**
   * Comes before {@link #enter}, if the method is only resumed and its arguments are the compiler's
   * zeros. Takes the outcome of the call that goes on, or null if its start was not seen.
   */
  public void resume(@Nullable LateOutcome suspended) {
    hasArguments = false;
    if (suspended != null) {
      listeners = suspended.visit(CallListener.Visit.RESUMING);
    }
  }

  /** Whether the call began earlier, and its method has only been resumed. */
  public boolean isResumed() {
    return !hasArguments;
  }

  /** Comes before the exit. Returns null if no listener would wait. */
  public @Nullable LateOutcome expectLateOutcome() {
    for (int i = 0; late == null && i < listeners.length; i++) {
      late = listeners[i].waitsForOutcome() ? new LateOutcome(this) : null;
    }
    return late;
  }

  public void forEachTracker(Consumer<CallTracker> action) {
    for (CallListener listener : listeners) {
      CallTracker tracker = listener.tracker();
      if (tracker != null) {
        action.accept(tracker);
      }
    }
  }

  /** The time since its entry, without what lazylog took while it was on the stack. */
  public long elapsed() {
    return elapsedAt(System.nanoTime());
  }

  public boolean isConstructor() {
    return spec.name.equals("<init>");
  }

  @Override
  public String toString() {
    return method;
  }

  private void end(@Nullable Object result, @Nullable Throwable thrown) {
    long before = System.nanoTime();
    long nanos = elapsedAt(before);
    ThreadFlow current = ThreadFlow.current();
    LateOutcome outcome =
        late != null || result instanceof CompletionStage ? expectLateOutcome() : null;
    Object promise = outcome == null || thrown != null ? null : outcome.promiseIn(result);
    for (int i = listeners.length - 1; i >= 0 && !current.busy; i--) {
      CallListener listener = listeners[i];
      current.busy = true;
      try {
        listener.left();
        if (outcome != null && promise != null && listener.waitsForOutcome()) {
          listener.deferred(promise, outcome.isCold(), nanos);
        } else {
          listener.ended(result, thrown, nanos);
        }
      } catch (Throwable fault) {
        ThreadFlow.report(method, fault);
      } finally {
        current.busy = false;
      }
    }
    long after = current.chargeSince(before);
    if (outcome != null && promise != null) {
      startNanos = after - nanos;
      hasLeft = true;
      outcome.follow(promise, nanos);
    }
  }

  private long elapsedAt(long now) {
    ThreadFlow entered = thread;
    if (entered == null) {
      return UNTIMED;
    }
    long own = hasLeft ? 0 : entered.ownNanos - ownNanosAtStart;
    return Math.max(0, now - startNanos - own);
  }
}
