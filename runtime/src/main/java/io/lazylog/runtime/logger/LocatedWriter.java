package io.lazylog.runtime.logger;

import org.jspecify.annotations.Nullable;

/**
 * Writes straight to a back end, with the event's own location. Through another API the back end
 * would search the stack, where a method that returned a stage no longer is.
 */
public interface LocatedWriter {
  /** The marker is that of the API that admitted the event. */
  void write(Object backendLogger, FlowEvent event, @Nullable Object marker);
}
