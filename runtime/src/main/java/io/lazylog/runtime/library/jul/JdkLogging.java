package io.lazylog.runtime.library.jul;

import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import io.lazylog.runtime.logger.SinkProvider;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The JDK's {@code java.util.logging} and {@code System.Logger}. */
public final class JdkLogging extends LoggingLibrary {
  private static final String MANAGER = "java.util.logging.LogManager";
  private static final String BRIDGE = "io.lazylog.runtime.library.jul.bridge.";
  private static final String INTERNAL = "jdk.internal.logger.";

  @Override
  public List<String> packages() {
    return Collections.singletonList("java/util/logging/");
  }

  @Override
  public List<LogApi> apis() {
    return Arrays.asList(
        LogApi.of("JUL", "java/util/logging/Logger")
            .levelType("java/util/logging/Level")
            .checkedBy("isLoggable")
            .callsNamedAfter("", "FINEST", "FINER", "FINE", "CONFIG", "INFO", "WARNING", "SEVERE")
            .callsTakingLevel("log", "logp", "logrb")
            .call("entering", "FINER", LevelCheck.HIDDEN)
            .call("exiting", "FINER", LevelCheck.HIDDEN)
            .call("throwing", "FINER", LevelCheck.HIDDEN)
            .build(),
        LogApi.of("SYSTEM", "java/lang/System$Logger")
            .levelType("java/lang/System$Logger$Level")
            .checkedBy("isLoggable")
            .callsTakingLevel("log")
            .build());
  }

  /** The calls that are left out name their source themselves. */
  @Override
  public boolean takesTwin(String owner, String method, String descriptor) {
    return owner.equals("java/util/logging/Logger")
        && !descriptor.contains("/LogRecord;")
        && !Arrays.asList("logp", "logrb", "entering", "exiting", "throwing").contains(method);
  }

  @Override
  public List<KnownLogger> loggers() {
    return Arrays.asList(
        KnownLogger.of(Kind.LEVEL_FIRST, "java.util.logging.", "Logger", "LogManager$RootLogger")
            .readBy(BRIDGE + "JulBackend")
            .writtenBy(BRIDGE + "JulWriter")
            .twinnedBy(BRIDGE + "JulTwins")
            .levelReachedBy("config"),
        KnownLogger.of(
                Kind.DELEGATING, "sun.util.logging.internal.", "LoggingProviderImpl$JULWrapper")
            .delegateIn("julLogger")
            .orPubliclyBy(BRIDGE + "PublicSystemLoggerBackend"),
        KnownLogger.of(Kind.LEVEL_FIRST, INTERNAL, "SimpleConsoleLogger"),
        KnownLogger.of(Kind.DELEGATING, INTERNAL, "LocalizedLoggerWrapper").delegateIn("wrapped"),
        KnownLogger.of(
            Kind.NEVER_SKIPPED, INTERNAL, "BootstrapLogger", "LazyLoggers$JdkLazyLogger"));
  }

  @Override
  public List<LevelState> levelStates() {
    return Arrays.asList(
        LevelState.inFields("java/util/logging/Logger", "config").forTracing(),
        LevelState.inFields("java/util/logging/Logger$ConfigurationData", "levelValue")
            .forTracing());
  }

  @Override
  public SinkProvider sinks() {
    return new SinkProvider(MANAGER, BRIDGE + "JulWriter") {
      @Override
      public boolean hasBackend(ClassLoader loader) {
        return true;
      }
    };
  }

  @Override
  public List<SetUpProperty> setUpProperties() {
    List<SetUpProperty> properties =
        SetUpProperty.readBy(
            MANAGER,
            "java.util.logging.config.file",
            "java.util.logging.config.class",
            "java.util.logging.SimpleFormatter.format");
    properties.add(SetUpProperty.namingAClass(MANAGER, "java.util.logging.manager"));
    return properties;
  }
}
