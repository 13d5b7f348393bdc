package io.lazylog.runtime.flow;

import io.lazylog.runtime.support.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Holds the exceptions that traced code met before logging had started. */
final class EarlyEvents {
  private static final int MAX_HELD = 1000;
  private static final BlockingQueue<Runnable> HELD = new ArrayBlockingQueue<>(MAX_HELD);

  private EarlyEvents() {}

  static void hold(Runnable event) {
    if (!HELD.offer(event)) {
      Console.explain(
          "more than "
              + MAX_HELD
              + " exceptions came before logging started; the rest are not logged");
    }
  }

  /** An event whose own library has still not started is held again. */
  static void replay() {
    List<Runnable> events = new ArrayList<>();
    HELD.drainTo(events);
    for (Runnable event : events) {
      event.run();
    }
  }
}
