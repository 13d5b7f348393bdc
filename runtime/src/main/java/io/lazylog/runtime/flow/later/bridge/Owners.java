package io.lazylog.runtime.flow.later.bridge;

import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import io.lazylog.runtime.flow.call.ThreadFlow;
import org.jspecify.annotations.Nullable;

/** The calls that a thread was working for at one moment. */
final class Owners {
  private final CallTracker[] trackers;
  private final @Nullable Object[] calls;

  Owners(CallTracker[] trackers) {
    this.trackers = trackers;
    calls = new Object[trackers.length];
    for (int i = 0; i < calls.length; i++) {
      calls[i] = trackers[i].currentCall();
    }
  }

  /** Puts the current thread in them. Returns what to give to {@link #leave}. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable CallListener @Nullable [] enter() {
    @Nullable CallListener[] visits = null;
    try {
      for (int i = 0; i < calls.length; i++) {
        if (trackers[i].currentCall() != calls[i]) {
          visits = visits == null ? new CallListener[calls.length] : visits;
          visits[i] = trackers[i].visit(calls[i]);
        }
      }
    } catch (Throwable fault) {
      ThreadFlow.report("an operator", fault);
    }
    return visits;
  }

  static void leave(@Nullable CallListener @Nullable [] visits) {
    for (int i = 0; visits != null && i < visits.length; i++) {
      CallListener visit = visits[i];
      try {
        if (visit != null) {
          visit.left();
        }
      } catch (Throwable fault) {
        ThreadFlow.report("an operator", fault);
      }
    }
  }

  void tellOfHandled(Throwable failure) {
    for (int i = 0; i < calls.length; i++) {
      int at = i;
      if (calls[i] != null) {
        ThreadFlow.current()
            .quietly(
                "an operator",
                () -> {
                  CallListener visit = trackers[at].visit(calls[at]);
                  try {
                    visit.caught(failure, -1);
                  } finally {
                    visit.left();
                  }
                });
      }
    }
  }
}
