package io.lazylog.runtime.logger;

import org.jspecify.annotations.Nullable;

/** One event, fully rendered and ready for a logging library. */
public final class FlowEvent {
  /** Libraries that find the caller by walking the stack take the frame after this class. */
  public static final String BOUNDARY_CLASS = "io.lazylog.aspects.FlowTracing";

  public static final String DEPTH_KEY = "lazylog.depth";
  public static final String DURATION_KEY = "lazylog.durationMs";

  private static final int MAX_INDENTED_DEPTH = 100;

  public final EventKind kind;
  public final Severity level;
  public final StackTraceElement location;
  public final int depth;

  /** What follows the event's word, such as {@code add(a=1, b=2)}. */
  public final String detail;

  public final @Nullable String millis;
  public final @Nullable Throwable attached;
  private final boolean indented;

  public FlowEvent(
      EventKind kind,
      Severity level,
      StackTraceElement location,
      int depth,
      String detail,
      @Nullable String millis,
      @Nullable Throwable attached,
      boolean indented) {
    this.indented = indented;
    this.kind = kind;
    this.level = level;
    this.location = location;
    this.depth = depth;
    this.detail = detail;
    this.millis = millis;
    this.attached = attached;
  }

  /** The whole message. */
  public String text() {
    StringBuilder text = new StringBuilder(detail.length() + 16);
    if (indented) {
      for (int i = Math.min(depth, MAX_INDENTED_DEPTH); i > 0; i--) {
        text.append("  ");
      }
    }
    return text.append(kind.word).append(' ').append(detail).toString();
  }
}
