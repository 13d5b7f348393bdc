package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.filter.LevelFilter;
import ch.qos.logback.classic.filter.ThresholdFilter;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import ch.qos.logback.core.spi.FilterAttachableImpl;
import ch.qos.logback.core.util.COWArrayList;
import io.lazylog.runtime.access.PrivateAccess;
import java.lang.invoke.MethodHandle;
import java.util.Iterator;
import java.util.List;

/**
 * Finds how much of the stack a logger's appenders read. Logback announces no change of those, so
 * they are looked at for each event. It knows only Logback's own classes.
 */
final class CallerNeeds {
  private static final MethodHandle APPENDER_LIST;
  private static final MethodHandle FILTERS;
  private static final MethodHandle FILTER_LIST;
  private static final MethodHandle HEAD;

  static {
    try {
      APPENDER_LIST =
          PrivateAccess.getter(AppenderAttachableImpl.class, "appenderList", COWArrayList.class);
      FILTERS = PrivateAccess.getter(UnsynchronizedAppenderBase.class, "fai", Object.class);
      FILTER_LIST = PrivateAccess.getter(FilterAttachableImpl.class, "filterList", List.class);
      HEAD = PrivateAccess.getter(PatternLayoutBase.class, "head", Converter.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unknown version of Logback", e);
    }
  }

  private final PatternNeeds patterns = new PatternNeeds();

  CallerNeeds() throws ReflectiveOperationException {}

  /**
   * Whether some show the statement's own frame, and none would show more or less if given that.
   */
  boolean onlyFirstFrame(Logger logger) {
    try {
      CallerNeed need = CallerNeed.NOTHING;
      for (Logger at = logger;
          at != null;
          at = at.isAdditive() ? LoggerFields.parentOf(at) : null) {
        need = need.and(ofOwn(at));
      }
      return need == CallerNeed.FIRST_FRAME;
    } catch (Throwable unsure) {
      return false;
    }
  }

  private CallerNeed ofOwn(Logger logger) throws Throwable {
    AppenderAttachableImpl<?> appenders = LoggerFields.appendersOf(logger);
    if (appenders == null) {
      return CallerNeed.NOTHING;
    }
    if (appenders.getClass() != AppenderAttachableImpl.class) {
      return ofAll(appenders.iteratorForAppenders());
    }
    // The array that the event is about to use, which takes no iterator.
    COWArrayList<?> list = (COWArrayList<?>) APPENDER_LIST.invokeExact((Object) appenders);
    CallerNeed need = CallerNeed.NOTHING;
    for (Object appender : list.asTypedArray()) {
      need = need.and(of((Appender<?>) appender));
    }
    return need;
  }

  private CallerNeed ofAll(Iterator<? extends Appender<?>> appenders) throws Throwable {
    CallerNeed need = CallerNeed.NOTHING;
    while (appenders.hasNext()) {
      need = need.and(of(appenders.next()));
    }
    return need;
  }

  private CallerNeed of(Appender<?> appender) throws Throwable {
    Class<?> type = appender.getClass();
    if (type == AsyncAppender.class) {
      AsyncAppender async = (AsyncAppender) appender;
      CallerNeed behind = ofAll(async.iteratorForAppenders()).and(ofFilters(appender));
      if (async.isIncludeCallerData()) {
        return behind.and(CallerNeed.FIRST_FRAME);
      }
      // Its layouts show question marks, and must go on doing so.
      return behind == CallerNeed.NOTHING ? behind : CallerNeed.WALK;
    }
    if (type == FileAppender.class
        || type == RollingFileAppender.class
        || type == ConsoleAppender.class
        || type == OutputStreamAppender.class) {
      return ofEncoder(((OutputStreamAppender<?>) appender).getEncoder()).and(ofFilters(appender));
    }
    return CallerNeed.ofUnknown(appender);
  }

  private static CallerNeed ofFilters(Object appender) throws Throwable {
    List<?> filters = (List<?>) FILTER_LIST.invokeExact((Object) FILTERS.invokeExact(appender));
    for (int i = 0; i < filters.size(); i++) {
      Object filter = filters.get(i);
      if (filter.getClass() != ThresholdFilter.class && filter.getClass() != LevelFilter.class) {
        return CallerNeed.ofUnknown(filter);
      }
    }
    return CallerNeed.NOTHING;
  }

  private CallerNeed ofEncoder(Encoder<?> encoder) throws Throwable {
    if (encoder.getClass() != PatternLayoutEncoder.class
        && encoder.getClass() != LayoutWrappingEncoder.class) {
      return CallerNeed.ofUnknown(encoder);
    }
    Object layout = ((LayoutWrappingEncoder<?>) encoder).getLayout();
    return layout.getClass() == PatternLayout.class
        ? patterns.of((Converter<?>) HEAD.invokeExact(layout))
        : CallerNeed.ofUnknown(layout);
  }
}
