package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.capture.HeldEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last events of one scope, in order and within its bounds. Its user locks it. */
final class HeldEvents {
  static final long MAX_BYTES = 4 << 20;

  private final int maxEvents;
  private final ArrayDeque<Entry> entries = new ArrayDeque<>();
  private @Nullable MemoryShare share;
  private long bytes;

  /** By the bound that each met. */
  long droppedByCount;

  long droppedBySize;

  HeldEvents(int maxEvents) {
    this.maxEvents = maxEvents;
  }

  /** Numbers give the order, as an asynchronous logger hands some events over late. */
  void add(HeldEvent event, long number) {
    Entry entry = new Entry(event, number);
    share = share == null ? new MemoryShare(this) : share;
    if (entry.bytes > Math.min(MAX_BYTES, MemoryShare.JVM_LIMIT)) {
      droppedBySize++;
      return;
    }
    if (entries.isEmpty() || entries.getLast().number < number) {
      entries.addLast(entry);
    } else {
      insert(entry);
    }
    bytes += entry.bytes;
    if (entries.size() > maxEvents) {
      bytes -= entries.removeFirst().bytes;
      droppedByCount++;
    }
    while (bytes > MAX_BYTES || !share.covers(bytes)) {
      bytes -= entries.removeFirst().bytes;
      droppedBySize++;
    }
  }

  List<HeldEvent> takeUpTo(long number) {
    List<HeldEvent> taken = new ArrayList<>();
    while (!entries.isEmpty() && entries.getFirst().number <= number) {
      bytes -= entries.getFirst().bytes;
      taken.add(entries.removeFirst().event);
    }
    return taken;
  }

  int size() {
    return entries.size();
  }

  void forget() {
    entries.clear();
    if (share != null) {
      share.giveBack();
    }
  }

  private void insert(Entry entry) {
    Deque<Entry> later = new ArrayDeque<>();
    while (!entries.isEmpty() && entries.getLast().number > entry.number) {
      later.addFirst(entries.removeLast());
    }
    entries.addLast(entry);
    entries.addAll(later);
  }

  private static final class Entry {
    final HeldEvent event;
    final long number;
    final long bytes;

    Entry(HeldEvent event, long number) {
      this.event = event;
      this.number = number;
      bytes = event.bytes();
    }
  }
}
