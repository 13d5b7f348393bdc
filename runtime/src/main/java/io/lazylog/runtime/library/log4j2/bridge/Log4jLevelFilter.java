package io.lazylog.runtime.library.log4j2.bridge;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.capture.Capture;
import io.lazylog.runtime.capture.CapturedStatement;
import io.lazylog.runtime.capture.ChosenThreads;
import io.lazylog.runtime.capture.Collector;
import io.lazylog.runtime.capture.FalseYeses;
import io.lazylog.runtime.capture.Lift;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.capture.TapFilter;
import io.lazylog.runtime.logger.Severity;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.message.ParameterizedMessageFactory;
import org.apache.logging.log4j.message.ReusableMessageFactory;
import org.apache.logging.log4j.spi.AbstractLogger;
import org.apache.logging.log4j.util.MessageSupplier;
import org.apache.logging.log4j.util.Supplier;
import org.jspecify.annotations.Nullable;

/** The context-wide filter of a {@link TappedContext}. */
final class Log4jLevelFilter extends AbstractFilter implements TapFilter {
  private final TappedContext context;

  Log4jLevelFilter(TappedContext context) {
    this.context = context;
  }

  /** Without an array, SLF4J's adapter is checking for a statement that has an exception too. */
  @Override
  public Result filter(
      Logger logger,
      Level level,
      Marker marker,
      @Nullable String format,
      Object @Nullable ... arguments) {
    if (!ChosenThreads.mayIncludeCurrent()) {
      return Result.NEUTRAL;
    }
    // Only a copy goes on, so that the JIT need not allocate the array for other threads.
    return arguments == null
        ? decide(logger, level, marker, null, null, null)
        : decide(logger, level, marker, format, arguments.clone(), null);
  }

  @Override
  public Result filter(
      Logger logger, Level level, Marker marker, @Nullable Object message, Throwable thrown) {
    return ChosenThreads.mayIncludeCurrent()
        ? decide(logger, level, marker, message, null, thrown)
        : Result.NEUTRAL;
  }

  @Override
  public Result filter(
      Logger logger, Level level, Marker marker, @Nullable Message message, Throwable thrown) {
    return filter(logger, level, marker, (Object) message, thrown);
  }

  static boolean isOn(Logger logger, Level level) {
    return logger.getLevel().intLevel() >= level.intLevel();
  }

  static Severity severityOf(Level level) {
    int number = level.intLevel();
    if (number > Level.INFO.intLevel()) {
      return number > Level.DEBUG.intLevel() ? Severity.TRACE : Severity.DEBUG;
    }
    if (number > Level.ERROR.intLevel()) {
      return number > Level.WARN.intLevel() ? Severity.INFO : Severity.WARN;
    }
    return number > Level.FATAL.intLevel() ? Severity.ERROR : Severity.FATAL;
  }

  /** {@code always()} logs at OFF, which is no failure. */
  static boolean isError(Level level) {
    return level.intLevel() <= Level.ERROR.intLevel() && level.intLevel() > Level.OFF.intLevel();
  }

  private Result decide(
      Logger logger,
      @Nullable Level level,
      @Nullable Marker marker,
      @Nullable Object message,
      Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    if (level == null) {
      return Result.NEUTRAL;
    }
    try {
      Severity severity = severityOf(level);
      boolean isOn = isOn(logger, level);
      Collector cause = isOn ? FalseYeses.behindCurrentCall() : null;
      if (isOn && cause == null && context.guard(logger.get()) && isError(level)) {
        noteError(logger, marker, message);
      }
      // The gate sees what is written, but on another thread if the logger is asynchronous.
      Collector collector =
          cause != null || (isOn && !context.isQueued())
              ? cause
              : Capture.collectorFor(logger.getName(), severity);
      if (collector == null) {
        return Result.NEUTRAL;
      }
      boolean isWritten = isOn && cause == null;
      if (isWhole(logger, message, arguments)) {
        Log4jOffer offer =
            new Log4jOffer(
                context, logger, level, marker, requireNonNull(message), arguments, thrown);
        offer.isWritten = isWritten;
        collector.take(offer);
        return isWritten ? Result.NEUTRAL : Result.DENY;
      }
      if (isOn) {
        return isWritten ? Result.NEUTRAL : Result.DENY;
      }
      Severity written = severityOf(logger.getLevel());
      return context.guard(logger.get())
              && Lift.note(logger.getName(), severity, written, logger, context)
          ? Result.ACCEPT
          : Result.NEUTRAL;
    } catch (Throwable fault) {
      Tap.report(fault);
      return Result.NEUTRAL;
    }
  }

  /** A gate would hear of it too late if the logger is asynchronous. */
  private void noteError(Logger logger, @Nullable Marker marker, @Nullable Object message) {
    boolean isAsynchronous = context.isQueued() || Log4jQueues.isAsynchronous(logger.get());
    if (isAsynchronous
        && (message != null
            || (marker != null && marker.isInstanceOf(AbstractLogger.EXCEPTION_MARKER))
            || Lift.isForStatement())) {
      Capture.beforeError(logger.getName(), context);
    }
  }

  /** False for a mere level check, and for a statement whose text only Log4j can make. */
  @SuppressWarnings("deprecation") // Programs still pass these suppliers.
  private static boolean isWhole(
      Logger logger, @Nullable Object message, Object @Nullable [] arguments) {
    MessageFactory factory = logger.getMessageFactory();
    boolean isUsual =
        factory instanceof ReusableMessageFactory || factory instanceof ParameterizedMessageFactory;
    // Text comes first, since each test for an interface that fails is slow.
    if (message instanceof String) {
      return isUsual && (arguments == null || CapturedStatement.fit((String) message, arguments));
    }
    return message != null
        && !(message instanceof Supplier)
        && !(message instanceof MessageSupplier)
        && (isUsual || message instanceof Message);
  }
}
