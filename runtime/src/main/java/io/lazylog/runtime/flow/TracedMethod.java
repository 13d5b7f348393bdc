package io.lazylog.runtime.flow;

import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.support.Console;
import org.jspecify.annotations.Nullable;

/** A traced method and its logger. Nothing that goes wrong here reaches the program. */
public final class TracedMethod {
  final MethodSpec spec;
  final @Nullable Timeline timeline = FlowSettings.current().timeline;
  private final Class<?> declaringClass;
  private final boolean timed;

  // Unsynchronised: a connection is immutable, and making two does no harm.
  private @Nullable MethodLogger connection;

  public TracedMethod(Class<?> declaringClass, MethodSpec spec) {
    this.declaringClass = declaringClass;
    this.spec = spec;
    timed = spec.slowMillis >= 0 || timeline != null;
  }

  /** Starts a call, or returns null if nothing would come of watching it. */
  public @Nullable ObservedCall open() {
    MethodLogger current = connection;
    return current != null && !timed && current.isCertainlyOff() ? null : openIfWanted();
  }

  /** Null until the first call has found the logger. */
  public @Nullable LevelQuestion shortcut() {
    MethodLogger current = connection;
    return current == null ? null : current.shortcut(timed);
  }

  private @Nullable ObservedCall openIfWanted() {
    ThreadFlow thread = ThreadFlow.current();
    if (thread.busy) {
      return null;
    }
    thread.busy = true;
    try {
      if (thread.depth >= StackHeadroom.SUSPICIOUS_DEPTH && !StackHeadroom.isAvailable()) {
        return null;
      }
      MethodLogger current = connect();
      boolean logged = current.isEnabled(EventKind.ENTER, spec.level);
      boolean wanted =
          logged || spec.slowMillis >= 0 || (timeline != null && timeline.isRecording());
      return wanted ? new ObservedCall(this, current, thread, logged) : null;
    } catch (Throwable failure) {
      report(failure);
      return null;
    } finally {
      thread.busy = false;
    }
  }

  /** An exception leaves a call that {@link #open} did not watch. */
  public void throwingUnobserved(Throwable thrown) {
    ThreadFlow thread = ThreadFlow.current();
    if (hasRoomFor(thrown)) {
      quietly(thread, () -> connect().throwing(thrown, thread.depth, null, false));
    }
  }

  /** A call that {@link #open} did not watch enters a catch block. */
  public void catchingUnobserved(Throwable caught, int line) {
    ThreadFlow thread = ThreadFlow.current();
    if (hasRoomFor(caught)) {
      quietly(thread, () -> connect().catching(caught, line, thread.depth));
    }
  }

  public boolean isConstructor() {
    return spec.name.equals("<init>");
  }

  @Override
  public String toString() {
    return declaringClass.getName() + "." + spec.name;
  }

  /** Runs the making of an event, unless this thread is already making one. */
  void quietly(ThreadFlow thread, Runnable event) {
    if (thread.busy) {
      return;
    }
    thread.busy = true;
    try {
      event.run();
    } catch (Throwable failure) {
      report(failure);
    } finally {
      thread.busy = false;
    }
  }

  private static boolean hasRoomFor(Throwable thrown) {
    return !(thrown instanceof StackOverflowError) || StackHeadroom.isAvailable();
  }

  private MethodLogger connect() {
    MethodLogger current = connection;
    if (current == null) {
      current = new MethodLogger(declaringClass, spec);
      connection = current;
    }
    return current;
  }

  private void report(Throwable failure) {
    // Out of stack or memory, even saying so would fail.
    if (!(failure instanceof VirtualMachineError)) {
      Console.sayOnce(
          "a flow event of " + this + " could not be written: " + failure.getClass().getName());
    }
  }
}
