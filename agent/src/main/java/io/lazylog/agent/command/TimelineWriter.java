package io.lazylog.agent.command;

import io.lazylog.runtime.flow.Timeline;
import io.lazylog.runtime.live.LiveEvent;
import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.support.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Turns a trace's events into a timeline, in which each call that begins also ends. */
final class TimelineWriter {
  private final Timeline timeline;
  private final Map<Long, Deque<LiveEvent>> openByThread = new HashMap<>();
  private long lastNanos;

  TimelineWriter(Timeline timeline) {
    this.timeline = timeline;
  }

  void add(LiveEvent event) {
    boolean isNewThread = !openByThread.containsKey(event.threadId);
    Deque<LiveEvent> open = openByThread.computeIfAbsent(event.threadId, any -> new ArrayDeque<>());
    lastNanos = Math.max(lastNanos, event.nanos);
    if (event.kind == EventKind.ENTER) {
      if (timeline.begin(
          Text.json(event.method),
          event.threadId,
          isNewThread ? event.threadName : null,
          event.nanos)) {
        open.push(event);
      }
    } else if (event.kind != EventKind.CATCHING) {
      endDownTo(event.depth, open, event.nanos);
    }
  }

  void close() throws IOException {
    openByThread.values().forEach(open -> endDownTo(0, open, lastNanos));
    timeline.close();
  }

  private void endDownTo(int depth, Deque<LiveEvent> open, long nanos) {
    while (!open.isEmpty() && open.element().depth >= depth) {
      LiveEvent entry = open.pop();
      timeline.end(Text.json(entry.method), entry.threadId, nanos);
    }
  }
}
