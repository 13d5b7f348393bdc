package io.lazylog.internal.backend;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The filters that ignore the message and keep no state, and what the user declared safe. */
public final class SafeClasses {
  private static final String LOG4J = "org.apache.logging.log4j.core.filter.";
  private static final String LOGBACK = "ch.qos.logback.classic.turbo.";

  private static final Set<String> FILTERS =
      new HashSet<>(
          Arrays.asList(
              LOG4J + "MarkerFilter",
              LOG4J + "NoMarkerFilter",
              LOG4J + "ThresholdFilter",
              LOG4J + "LevelRangeFilter",
              LOG4J + "LevelMatchFilter",
              LOG4J + "DynamicThresholdFilter",
              LOG4J + "ThreadContextMapFilter",
              LOG4J + "MutableThreadContextMapFilter",
              LOG4J + "DenyAllFilter",
              LOGBACK + "MarkerFilter",
              LOGBACK + "MDCFilter",
              LOGBACK + "DynamicThresholdFilter",
              "io.micrometer.core.instrument.binder.logging.MetricsTurboFilter",
              // Spring Boot denies everything with these until it has configured logging.
              "org.springframework.boot.logging.logback.LogbackLoggingSystem$1",
              "org.springframework.boot.logging.log4j2.Log4J2LoggingSystem$1"));

  private static final ClassValue<Boolean> IS_SAFE_FILTER =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return FILTERS.contains(type.getName()) || isDeclared(type);
        }
      };

  private static volatile @Nullable Predicate<String> declared;

  private SafeClasses() {}

  /** Takes the user's word for these filter and logger class names. */
  public static void declare(Predicate<String> classNames) {
    declared = classNames;
  }

  public static boolean isSafeFilter(Class<?> type) {
    return IS_SAFE_FILTER.get(type);
  }

  /** Whether every safe filter and logger is a library's, and so runs no traced code. */
  public static boolean noneDeclared() {
    return declared == null;
  }

  static boolean isDeclared(Class<?> type) {
    Predicate<String> classNames = declared;
    return classNames != null && classNames.test(type.getName());
  }
}
