package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import io.lazylog.runtime.access.PrivateAccess;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A logger's parent and its appenders, which Logback keeps private. */
final class LoggerFields {
  private static final MethodHandle PARENT;
  private static final MethodHandle APPENDERS;
  private static final Field APPENDERS_FIELD;

  static {
    try {
      PARENT = PrivateAccess.getter(Logger.class, "parent", Logger.class);
      APPENDERS = PrivateAccess.getter(Logger.class, "aai", AppenderAttachableImpl.class);
      APPENDERS_FIELD = PrivateAccess.field(Logger.class, "aai");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unknown version of Logback", e);
    }
  }

  private LoggerFields() {}

  /** Lets a bridge fail as it is made, and not at its first event. */
  static void require() {}

  static @Nullable Logger parentOf(Logger logger) {
    try {
      return (Logger) PARENT.invokeExact((Object) logger);
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @SuppressWarnings("unchecked") // The field is declared so.
  static @Nullable AppenderAttachableImpl<ILoggingEvent> appendersOf(Logger logger) {
    try {
      return (AppenderAttachableImpl<ILoggingEvent>) APPENDERS.invokeExact((Object) logger);
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  static void setAppenders(Logger logger, AppenderAttachableImpl<ILoggingEvent> appenders) {
    try {
      APPENDERS_FIELD.set(logger, appenders);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
