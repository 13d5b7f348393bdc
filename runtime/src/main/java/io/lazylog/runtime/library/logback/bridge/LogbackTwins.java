package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.locate.Twin;
import io.lazylog.runtime.logger.Backend;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A twin in Logback is a child of the original with the same name, which the context does not know.
 * In place of appenders it has a step that gives the event its caller. Logback does the rest.
 */
public final class LogbackTwins implements Twin.Factory {
  /** While no layout takes a place, the statement is mostly made on its own logger. */
  private static final int CALLS_BETWEEN_LOOKS = 64;

  private final Constructor<Logger> constructor =
      PrivateAccess.open(
          Logger.class.getDeclaredConstructor(String.class, Logger.class, LoggerContext.class));
  private final Field levelField = PrivateAccess.field(Logger.class, "effectiveLevelInt");
  private final CallerNeeds needs = new CallerNeeds();
  private final Backend filters = new LogbackBackend();

  public LogbackTwins() throws ReflectiveOperationException {
    LoggerFields.require();
  }

  @Override
  public Twin twinOf(Object logger, Place place) {
    return new Child((Logger) logger, place);
  }

  private final class Child extends AppenderAttachableImpl<ILoggingEvent> implements Twin {
    private final Logger original;
    private final LoggerContext context;
    private final Place place;
    private volatile @Nullable Logger child;
    private volatile StackTraceElement @Nullable [] caller;

    /** A race only changes how soon it looks again. */
    private int callsToRest;

    Child(Logger original, Place place) {
      this.original = original;
      context = original.getLoggerContext();
      this.place = place;
    }

    /** A new level gets a new child, so that no thread can write an old level into a shared one. */
    @Override
    public @Nullable Object logger() throws Throwable {
      if (callsToRest > 0) {
        callsToRest--;
        return null;
      }
      Class<?> filter = context.getTurboFilterList().isEmpty() ? null : filters.obstacle(original);
      if (filter != null) {
        Place.sayLeftTo(filter, "as that turbo filter is given the logger itself");
        return null;
      }
      int level = LogbackBackend.levelOf(original);
      Logger current = child;
      if (current == null || LogbackBackend.levelOf(current) != level) {
        current = constructor.newInstance(original.getName(), original, context);
        levelField.setInt(current, level);
        LoggerFields.setAppenders(current, this);
        child = current;
      }
      return current;
    }

    @Override
    public int appendLoopOnAppenders(ILoggingEvent event) {
      if (event instanceof LoggingEvent
          && !event.hasCallerData()
          && needs.onlyFirstFrame(original)
          && showsPlace()) {
        StackTraceElement[] known = caller;
        if (known != null) {
          ((LoggingEvent) event).setCallerData(known);
        } else {
          remember(event.getCallerData());
        }
      } else {
        callsToRest = CALLS_BETWEEN_LOOKS;
      }
      return 0;
    }

    private void remember(StackTraceElement[] found) {
      if (found.length > 0 && place.isAt(found[0])) {
        caller = Arrays.copyOf(found, 1);
      }
    }

    /** These settings may change after the first walk. */
    private boolean showsPlace() {
      List<String> skipped = context.getFrameworkPackages();
      for (int i = 0; i < skipped.size(); i++) {
        if (place.className().startsWith(skipped.get(i))) {
          return false;
        }
      }
      return context.getMaxCallerDataDepth() > 0;
    }
  }
}
