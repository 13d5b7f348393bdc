package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.locate.Twin;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogBuilder;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.spi.AbstractLogger;
import org.apache.logging.log4j.spi.ExtendedLoggerWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Log4j's own code checks the level and makes the message, as for any logger. Only where it would
 * then walk the stack does this one differ. It is defined as a hidden class, so it has no lambda.
 */
@SuppressWarnings("serial") // No code that could store it gets it.
final class Log4jTwin extends ExtendedLoggerWrapper implements Twin {
  private static final MethodHandle REQUIRES_LOCATION;
  private static final MethodHandle LOG;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      REQUIRES_LOCATION =
          lookup.unreflect(
              PrivateAccess.open(AbstractLogger.class.getDeclaredMethod("requiresLocation")));
      // The public way would count as a second, nested event, which a full queue treats
      // differently.
      LOG =
          lookup.unreflect(
              PrivateAccess.open(
                  AbstractLogger.class.getDeclaredMethod(
                      "log",
                      Level.class,
                      Marker.class,
                      String.class,
                      StackTraceElement.class,
                      Message.class,
                      Throwable.class)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unknown version of Log4j", e);
    }
  }

  private final Logger original;
  private final Log4jPlace place;

  Log4jTwin(Logger original, Place place) {
    super(original, original.getName(), original.getMessageFactory());
    this.original = original;
    this.place = new Log4jPlace(place);
  }

  @Override
  public @Nullable Object logger() throws Throwable {
    return (boolean) REQUIRES_LOCATION.invokeExact((AbstractLogger) original)
            || place.isAskedForLater(original)
        ? this
        : null;
  }

  /** Where the API's plain calls end. */
  @Override
  protected void log(
      Level level,
      @Nullable Marker marker,
      String fqcn,
      @Nullable StackTraceElement none,
      Message message,
      @Nullable Throwable thrown) {
    try {
      LOG.invokeExact(
          (AbstractLogger) original, level, marker, fqcn, place.callerOf(fqcn), message, thrown);
    } catch (Throwable failure) {
      Log4jTwin.<RuntimeException>rethrow(failure);
    }
  }

  /** Where the calls of an adapter end that is a logger of Log4j's itself. */
  @Override
  public void logMessage(
      String fqcn,
      Level level,
      @Nullable Marker marker,
      @Nullable Message message,
      @Nullable Throwable thrown) {
    if (message == null) {
      original.logMessage(fqcn, level, marker, message, thrown);
    } else {
      log(level, marker, fqcn, null, message, thrown);
    }
  }

  @Override
  public LogBuilder atLevel(Level level) {
    return place.suitsBuildersOf(original) ? super.atLevel(level) : original.atLevel(level);
  }

  /** Where a builder's calls end. */
  @Override
  public void logMessage(
      Level level,
      @Nullable Marker marker,
      String fqcn,
      @Nullable StackTraceElement given,
      Message message,
      @Nullable Throwable thrown) {
    boolean isOurs = given == null && place.suitsBuildersOf(original);
    original.logMessage(
        level, marker, fqcn, isOurs ? place.callerOfBuilder(fqcn) : given, message, thrown);
  }

  @SuppressWarnings("unchecked") // An appender may throw a checked exception, which Log4j expects.
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
