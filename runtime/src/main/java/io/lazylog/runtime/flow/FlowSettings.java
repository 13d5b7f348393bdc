package io.lazylog.runtime.flow;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.render.ValueRenderer;
import org.jspecify.annotations.Nullable;

/** The options that shape flow events, fixed before the first traced class loads. */
public final class FlowSettings {
  private static volatile @Nullable FlowSettings current;

  final ValueRenderer renderer;
  final boolean indent;
  final int maxEventsPerSecond;
  final @Nullable Timeline timeline;

  /** A rate of 0 means no limit. */
  public FlowSettings(
      ValueRenderer renderer, boolean indent, int maxEventsPerSecond, @Nullable Timeline timeline) {
    this.renderer = renderer;
    this.indent = indent;
    this.maxEventsPerSecond = maxEventsPerSecond;
    this.timeline = timeline;
  }

  public void install() {
    current = this;
  }

  static FlowSettings current() {
    return requireNonNull(current);
  }
}
