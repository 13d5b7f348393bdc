package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.HeldEvent;
import io.lazylog.runtime.capture.Offer;
import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One outermost call, or one subscription to its result, from its start to its outcome. */
final class Scope implements Collector {
  private static final long NEVER = Long.MAX_VALUE;

  /** The first few load classes, which must not make their call count as slow. */
  private static int holdsToTime = 20;

  private final int maxEvents;
  private final FailureBudget budget;
  private final HeldEvents held;
  private volatile boolean isOpen = true;
  private volatile @Nullable Thread writer;

  // Its lock guards the rest. It is never held while an appender runs.
  private boolean isForgotten;
  private long lastNumber;
  private @Nullable Outlet outlet;
  private @Nullable String firstError;

  /** The last event before the latest failure that was admitted. */
  private long failedAt = NEVER;

  /** So many more are written as they come, as they would be with the level on. */
  private int passesLeft;

  private long unwritten;
  private @Nullable String firstLeftOff;
  private boolean hasLeftOffMore;
  private boolean hasHeld;

  Scope(int maxEvents, FailureBudget budget) {
    this.maxEvents = maxEvents;
    this.budget = budget;
    held = new HeldEvents(maxEvents);
  }

  boolean isOpen() {
    return isOpen;
  }

  /** What its appenders log is none of its business. */
  @SuppressWarnings("ReferenceEquality")
  boolean takesFromCurrentThread() {
    return isOpen && writer != Thread.currentThread();
  }

  @Override
  public void take(Offer statement) {
    if (!statement.isWritten() && takesFromCurrentThread()) {
      long before = holdsToTime > 0 ? System.nanoTime() : 0;
      HeldEvent event = statement.hold(this);
      long passing = add(event, 0);
      if (before != 0) {
        holdsToTime--;
        ThreadFlow.current().chargeSince(before);
      }
      if (passing != 0) {
        inOrder(event.outlet(), () -> writeUpTo(passing));
      }
    }
  }

  @Override
  public synchronized Collector reserve() {
    long number = ++lastNumber;
    return statement -> {
      if (add(statement.hold(this), number) != 0) {
        writeUpTo(number);
      }
    };
  }

  @Override
  public synchronized void miss() {
    unwritten++;
  }

  synchronized void noteLeftOff(String place) {
    firstLeftOff = firstLeftOff == null ? place : firstLeftOff;
    hasLeftOffMore |= !place.equals(firstLeftOff);
  }

  void beforeError(String logger, Outlet through) {
    synchronized (this) {
      firstError = firstError == null ? logger : firstError;
      outlet = through;
    }
    writeHeld(through);
  }

  /** The logger of the first error, if there was one. */
  synchronized @Nullable String firstError() {
    return firstError;
  }

  synchronized void forget() {
    isOpen = false;
    isForgotten = true;
    held.forget();
  }

  /**
   * Writes what is left, and then the line, unless there are too many failures. The outlet is for a
   * scope that has used none.
   */
  boolean fail(Outlet otherwise, String logger, Supplier<String> line) {
    isOpen = false;
    Outlet through = outletOr(otherwise);
    if (!writeHeld(through)) {
      forget();
      return false;
    }
    String text = line.get();
    Consumer<String> notice = through.notice(logger);
    inOrder(
        through,
        () -> {
          String drops = gaps();
          forget();
          notice.accept(text + drops);
        });
    return true;
  }

  /** Returns the event's number if it is to be written now, else 0. */
  private synchronized long add(HeldEvent event, long reserved) {
    if (isForgotten) {
      return 0;
    }
    long number = reserved != 0 ? reserved : ++lastNumber;
    outlet = event.outlet();
    hasHeld = true;
    held.add(event, number);
    boolean passes = passesLeft > 0 && number > failedAt;
    passesLeft -= passes ? 1 : 0;
    return passes ? number : 0;
  }

  /** Returns whether this or an earlier failure was admitted. */
  private boolean writeHeld(Outlet through) {
    long last;
    synchronized (this) {
      if (passesLeft > 0 || !budget.admit()) {
        return failedAt != NEVER;
      }
      last = lastNumber;
      failedAt = last;
      passesLeft = maxEvents;
    }
    inOrder(through, () -> writeUpTo(last));
    return true;
  }

  private void writeUpTo(long number) {
    List<HeldEvent> events;
    synchronized (this) {
      events = held.takeUpTo(number);
    }
    int written = 0;
    writer = Thread.currentThread();
    try {
      while (written < events.size() && write(events.get(written))) {
        written++;
      }
    } finally {
      writer = null;
      synchronized (this) {
        unwritten += events.size() - written;
      }
    }
  }

  private static boolean write(HeldEvent event) {
    try {
      return event.write();
    } catch (RuntimeException | LinkageError ofAnAppender) {
      Console.sayOnce("a held event could not be written: " + ofAnAppender.getClass().getName());
      return true;
    }
  }

  private synchronized Outlet outletOr(Outlet otherwise) {
    return outlet != null ? outlet : otherwise;
  }

  /** What the reader of a failure would otherwise take for silence. */
  private synchronized String gaps() {
    String others = budget.takeReport();
    return (hasHeld ? "" : "; the chosen loggers had nothing to hold")
        + (firstLeftOff == null
            ? ""
            : "; lines may be missing, as the level had to stay off at "
                + firstLeftOff
                + (hasLeftOffMore ? " and elsewhere" : ""))
        + dropped(held.droppedByCount, "debugMaxEvents=" + maxEvents)
        + dropped(held.droppedBySize, "too much memory")
        + dropped(unwritten, "an asynchronous queue was full")
        + dropped(held.size(), "too many failures")
        + (others.isEmpty() ? "" : "; " + others);
  }

  private static String dropped(long count, String why) {
    return count == 0 ? "" : "; dropped " + Text.count(count, "event", "events") + " (" + why + ")";
  }

  /** With a full queue, out of order is better than not at all. */
  static void inOrder(Outlet outlet, Runnable task) {
    if (!outlet.inOrder(task)) {
      task.run();
    }
  }
}
