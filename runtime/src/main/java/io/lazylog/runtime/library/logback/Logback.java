package io.lazylog.runtime.library.logback;

import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Logback, whose calls and flow events are those of SLF4J. */
public final class Logback extends LoggingLibrary {
  /** Spring Boot's Actuator adds this one. It only counts events whose level is on. */
  public static final String NEUTRAL_FILTER =
      "io.micrometer.core.instrument.binder.logging.MetricsTurboFilter";

  private static final String BRIDGE = "io.lazylog.runtime.library.logback.bridge.";
  private static final String TURBO = "ch.qos.logback.classic.turbo.";

  @Override
  public List<String> packages() {
    return Collections.singletonList("ch/qos/logback/");
  }

  @Override
  public boolean takesTwin(String owner, String method, String descriptor) {
    return owner.equals("ch/qos/logback/classic/Logger");
  }

  @Override
  public List<KnownLogger> loggers() {
    return Collections.singletonList(
        KnownLogger.of(Kind.FILTERING, "ch.qos.logback.classic.", "Logger")
            .readBy(BRIDGE + "LogbackBackend")
            .orPubliclyBy(BRIDGE + "PublicLogbackBackend")
            .writtenBy(BRIDGE + "LogbackWriter")
            .tappedBy(BRIDGE + "LogbackTap")
            .twinnedBy(BRIDGE + "LogbackTwins"));
  }

  @Override
  public List<LevelState> levelStates() {
    return Arrays.asList(
        LevelState.inFields("ch/qos/logback/classic/Logger", "effectiveLevelInt"),
        LevelState.inList("ch/qos/logback/classic/spi/TurboFilterList"));
  }

  @Override
  public List<String> configurationFiles() {
    return Arrays.asList("logback.xml");
  }

  @Override
  public List<SetUpProperty> setUpProperties() {
    return SetUpProperty.readBy(
        "org.slf4j.LoggerFactory",
        "logback.configurationFile",
        "logback.ContextSelector",
        "logback.statusListenerClass");
  }

  @Override
  public List<String> safeFilters() {
    return Arrays.asList(
        TURBO + "MarkerFilter",
        TURBO + "MDCFilter",
        TURBO + "DynamicThresholdFilter",
        BRIDGE + "LogbackLevelFilter",
        NEUTRAL_FILTER,
        // Spring Boot denies everything with this until it has configured logging.
        "org.springframework.boot.logging.logback.LogbackLoggingSystem$1");
  }
}
