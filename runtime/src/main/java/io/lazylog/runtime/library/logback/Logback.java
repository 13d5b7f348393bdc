package io.lazylog.runtime.library.logback;

import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LoggingLibrary;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Logback, whose calls and flow events are those of SLF4J. */
public final class Logback extends LoggingLibrary {
  private static final String TURBO = "ch.qos.logback.classic.turbo.";

  @Override
  public List<String> packages() {
    return Collections.singletonList("ch/qos/logback/");
  }

  @Override
  public List<KnownLogger> loggers() {
    return Collections.singletonList(
        KnownLogger.of(Kind.FILTERING, "ch.qos.logback.classic.", "Logger")
            .readBy("io.lazylog.runtime.library.logback.bridge.LogbackBackend"));
  }

  @Override
  public List<String> safeFilters() {
    return Arrays.asList(
        TURBO + "MarkerFilter",
        TURBO + "MDCFilter",
        TURBO + "DynamicThresholdFilter",
        "io.micrometer.core.instrument.binder.logging.MetricsTurboFilter",
        // Spring Boot denies everything with this until it has configured logging.
        "org.springframework.boot.logging.logback.LogbackLoggingSystem$1");
  }
}
