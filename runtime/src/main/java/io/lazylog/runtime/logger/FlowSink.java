package io.lazylog.runtime.logger;

/** One logger of the application's logging library. */
public interface FlowSink {
  /** The library's own logger object. */
  Object logger();

  /** Asks the level and the filters, with the event's marker. */
  boolean isEnabled(EventKind kind, Severity level);

  /** Writes an event that {@link #isEnabled} admitted. */
  void log(FlowEvent event);

  /** Implemented by the bridge of each library. */
  interface Factory {
    FlowSink create(String loggerName, Class<?> traced);
  }
}
