package io.lazylog.runtime.library.jboss.bridge;

import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.LocatedWriter;
import java.lang.reflect.Method;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.Level;
import org.jboss.logmanager.Logger;
import org.jspecify.annotations.Nullable;

/** Writes to a logger of JBoss's log manager, as in WildFly and Quarkus. */
public final class JBossWriter implements LocatedWriter {
  private static final Level[] LEVELS = {
    Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, Level.FATAL
  };

  /** Null in the versions whose records have no marker. */
  private static final @Nullable Method SET_MARKER = markerSetter();

  @Override
  public void write(Object backendLogger, FlowEvent event, @Nullable Object marker) {
    ExtLogRecord record =
        new ExtLogRecord(
            LEVELS[event.level.rank],
            event.text,
            ExtLogRecord.FormatStyle.NO_FORMAT,
            event.boundaryClass);
    record.setSourceClassName(event.location.getClassName());
    record.setSourceMethodName(event.location.getMethodName());
    record.setSourceFileName(event.location.getFileName());
    record.setSourceLineNumber(event.location.getLineNumber());
    record.setThrown(event.attached);
    try {
      if (SET_MARKER != null) {
        SET_MARKER.invoke(record, marker);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    ((Logger) backendLogger).log(record);
  }

  private static @Nullable Method markerSetter() {
    try {
      return ExtLogRecord.class.getMethod("setMarker", Object.class);
    } catch (NoSuchMethodException olderVersion) {
      return null;
    }
  }
}
