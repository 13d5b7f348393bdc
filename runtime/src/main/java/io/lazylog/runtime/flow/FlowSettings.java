package io.lazylog.runtime.flow;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.timeline.Timeline;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.render.ValueRenderer;
import io.lazylog.runtime.support.Console;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The options that shape flow events, fixed before the first traced class loads. */
public final class FlowSettings {
  private static volatile @Nullable FlowSettings current;

  final RunOptions options;
  final ValueRenderer renderer;
  final boolean indent;

  /** 0 for no limit. */
  final int maxEventsPerSecond;

  final @Nullable Timeline timeline;

  private FlowSettings(RunOptions options) throws BadOption {
    this.options = options;
    renderer = options.renderer();
    indent = options.get(Option.INDENT);
    maxEventsPerSecond = options.get(Option.MAX_EVENTS_PER_SECOND);
    File file = options.has(Option.TIMELINE) ? options.get(Option.TIMELINE) : null;
    try {
      timeline =
          file == null
              ? null
              : new Timeline(file, (long) options.get(Option.TIMELINE_MAX_MB) << 20);
    } catch (IOException e) {
      throw new BadOption("timeline: cannot write " + file + ": " + e.getMessage());
    }
  }

  /** Only opening a timeline can fail. */
  public static synchronized void install(RunOptions options) throws BadOption {
    current = new FlowSettings(options);
  }

  /** Must come before the first traced call. A program with nothing to trace never needs it. */
  public static synchronized void installUnlessDone(RunOptions options) throws BadOption {
    if (current == null) {
      install(options);
    }
  }

  public static void closeTimeline() {
    Timeline open = current().timeline;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      Console.say("cannot close the timeline: " + e);
    }
  }

  static FlowSettings current() {
    return requireNonNull(current);
  }
}
