package io.lazylog.runtime.library.jul.bridge;

import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.LocatedWriter;
import io.lazylog.runtime.logger.Severity;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes to the JDK's logger behind another API, at the level that its adapter would choose. */
public final class JulWriter implements LocatedWriter {
  @Override
  public void write(Object backendLogger, FlowEvent event, @Nullable Object marker) {
    boolean fromSlf4j = marker != null && marker.getClass().getName().startsWith("org.slf4j.");
    JulSink.write(
        (Logger) backendLogger,
        fromSlf4j && event.level == Severity.TRACE ? Level.FINEST : JulSink.levelOf(event.level),
        event);
  }
}
