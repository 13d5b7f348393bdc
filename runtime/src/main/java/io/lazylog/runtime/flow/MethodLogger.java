package io.lazylog.runtime.flow;

import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.backend.SafeClasses;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.logger.FlowEvent;
import io.lazylog.runtime.logger.FlowSink;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which events of a method its logger gets, and at what level. */
final class MethodLogger {
  final FlowMessages messages;
  private final MethodSpec spec;
  private final FlowSink sink;
  private final Object logger;
  private final Backend backend;
  private final int rank;
  private final StackTraceElement location;

  // Apart, so that a flood of calls cannot crowd out their errors.
  private final @Nullable RateLimit callLimit;
  private final @Nullable RateLimit exceptionLimit;

  MethodLogger(Class<?> declaringClass, MethodSpec spec) {
    String className = declaringClass.getName();
    String loggerName = spec.logger.isEmpty() ? className : spec.logger;
    this.spec = spec;
    messages = new FlowMessages(spec, className);
    sink = SinkChooser.connect(loggerName, declaringClass);
    logger = sink.logger();
    backend = Backends.of(logger.getClass());
    rank = spec.level.rank;
    location =
        new StackTraceElement(
            className, spec.name, spec.sourceFile.isEmpty() ? null : spec.sourceFile, spec.line);
    String method = className + "." + spec.name;
    int rate = FlowSettings.current().maxEventsPerSecond;
    callLimit = rate == 0 ? null : new RateLimit(method, rate);
    exceptionLimit = rate == 0 ? null : new RateLimit(method, rate);
    if (Console.isVerbose() && isCertainlyOff()) {
      Console.explain(
          method + " is woven, but " + spec.level + " is off for the logger " + loggerName);
    }
  }

  /** Answers without running a filter of the application's, which might be traced itself. */
  boolean isCertainlyOff() {
    try {
      Backend.Answer answer = backend.byLevelAlone(logger, rank);
      return answer == Backend.Answer.OFF
          || (answer == Backend.Answer.NOT_DECIDED && isOffBehindSafeFilters());
    } catch (Throwable unsure) {
      return false;
    }
  }

  /** A timed method is watched whatever its level, so it gets a back end that never decides. */
  LevelQuestion shortcut(boolean timed) {
    return new LevelQuestion(timed ? Backends.LEVEL_FIRST : backend, logger, rank);
  }

  private boolean isOffBehindSafeFilters() throws Throwable {
    return SafeClasses.noneDeclared()
        && backend.obstacle(logger) == null
        && !isEnabled(EventKind.ENTER, spec.level);
  }

  boolean isEnabled(EventKind kind, Severity level) {
    return level != Severity.OFF && sink.isEnabled(kind, level);
  }

  /** Reserves a call's entry and exit together, so that the cap keeps them paired. */
  boolean admitCall(int depth) {
    return admit(callLimit, 2, depth);
  }

  void enter(@Nullable Object[] arguments, int depth) {
    log(EventKind.ENTER, spec.level, depth, messages.entry(arguments), null, null);
  }

  /** Logs an exit if the entry was logged or the call was slow. */
  void exit(Function<String, String> detail, int depth, long nanos, boolean entered) {
    Severity level = spec.level;
    if (isSlow(nanos) && (level.rank < Severity.WARN.rank || level == Severity.OFF)) {
      level = Severity.WARN;
    }
    if ((entered || isSlow(nanos))
        && isEnabled(EventKind.EXIT, level)
        && (entered || admit(callLimit, 1, depth))) {
      String millis = millis(nanos);
      log(EventKind.EXIT, level, depth, detail.apply(millis), millis, null);
    }
  }

  /** Logs the stack trace the first time a throwable is seen, and after that a plain line. */
  void throwing(Throwable thrown, int depth, @Nullable Long nanos, boolean entered) {
    if (isIgnored(thrown)) {
      if (nanos != null) {
        exit(millis -> messages.expectedException(thrown, millis), depth, nanos, entered);
      }
      return;
    }
    boolean first = !ReportedThrowables.contains(thrown);
    Severity level = spec.exceptionLevel;
    if (!first || !isEnabled(EventKind.THROWING, level)) {
      level = nanos != null && isSlow(nanos) ? Severity.WARN : spec.level;
      if (!isEnabled(EventKind.THROWING, level)) {
        return;
      }
      // With its entry dropped, a plain line would close a call that never opened.
      if (!first && !entered && callLimit != null && level == spec.level) {
        return;
      }
    }
    if (entered || admit(exceptionLimit, 1, depth)) {
      log(
          EventKind.THROWING,
          level,
          depth,
          messages.exception(thrown),
          nanos == null ? null : millis(nanos),
          ReportedThrowables.add(thrown) ? thrown : null);
    }
  }

  void catching(Throwable caught, int line, int depth) {
    if (isIgnored(caught)
        || !isEnabled(EventKind.CATCHING, spec.exceptionLevel)
        || !admit(exceptionLimit, 1, depth)) {
      return;
    }
    StackTraceElement block =
        new StackTraceElement(location.getClassName(), spec.name, location.getFileName(), line);
    sink.log(
        new FlowEvent(
            EventKind.CATCHING,
            spec.exceptionLevel,
            block,
            depth,
            messages.exception(caught),
            null,
            ReportedThrowables.add(caught) ? caught : null,
            FlowSettings.current().indent));
  }

  private boolean admit(@Nullable RateLimit limit, int events, int depth) {
    if (limit == null) {
      return true;
    }
    if (!limit.admit(events)) {
      return false;
    }
    if (limit.hasDrops() && sink.isEnabled(EventKind.DROPPED, Severity.WARN)) {
      String drops = limit.takeDropReport();
      if (drops != null) {
        log(EventKind.DROPPED, Severity.WARN, depth, messages.note(drops), null, null);
      }
    }
    return true;
  }

  private void log(
      EventKind kind,
      Severity level,
      int depth,
      String detail,
      @Nullable String millis,
      @Nullable Throwable attached) {
    sink.log(
        new FlowEvent(
            kind, level, location, depth, detail, millis, attached, FlowSettings.current().indent));
  }

  private boolean isSlow(long nanos) {
    return spec.slowMillis >= 0 && nanos > TimeUnit.MILLISECONDS.toNanos(spec.slowMillis);
  }

  private boolean isIgnored(Throwable thrown) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (spec.ignoredExceptions.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }

  private static String millis(long nanos) {
    return Text.thousandths(nanos / 1000);
  }
}
