package io.lazylog.runtime.logger;

import org.jspecify.annotations.Nullable;

/** One event, fully rendered and ready for a logging library. */
public final class FlowEvent {

  public static final String DEPTH_KEY = "lazylog.depth";
  public static final String DURATION_KEY = "lazylog.durationMs";

  private static final String[] SMALL_DEPTHS = new String[64];

  static {
    for (int i = 0; i < SMALL_DEPTHS.length; i++) {
      SMALL_DEPTHS[i] = Integer.toString(i);
    }
  }

  public final EventKind kind;
  public final Severity level;
  public final StackTraceElement location;

  /** The whole message, such as {@code Enter add(a=1, b=2)}. */
  public final String text;

  public final @Nullable String millis;
  public final @Nullable Throwable attached;
  public final int depth;

  /** Libraries that find the caller by walking the stack take the frame after this class. */
  public final String boundaryClass;

  public FlowEvent(
      EventKind kind,
      Severity level,
      StackTraceElement location,
      int depth,
      String text,
      @Nullable String millis,
      @Nullable Throwable attached,
      boolean isOfWovenClass) {
    boundaryClass = isOfWovenClass ? "io.lazylog.runtime.Woven" : "io.lazylog.runtime.Links";
    this.kind = kind;
    this.level = level;
    this.location = location;
    this.depth = depth;
    this.text = text;
    this.millis = millis;
    this.attached = attached;
  }

  public String depthText() {
    return depth < SMALL_DEPTHS.length ? SMALL_DEPTHS[depth] : Integer.toString(depth);
  }
}
