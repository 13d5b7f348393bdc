package io.lazylog.runtime.library.log4j2;

import io.lazylog.runtime.logger.AdapterHook;
import io.lazylog.runtime.logger.BuilderReader;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import io.lazylog.runtime.logger.SinkProvider;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Log4j 2, with its bridges from and to other libraries. */
public final class Log4j2 extends LoggingLibrary {
  private static final String API = "org/apache/logging/log4j/";
  private static final String STRING = "java/lang/String";
  private static final String THROWABLE = "java/lang/Throwable";
  private static final String LOG4J = "org.apache.logging.log4j.";
  private static final String SLF4J = "org.apache.logging.slf4j.";
  private static final String FILTER = "org.apache.logging.log4j.core.filter.";
  private static final String BRIDGE = "io.lazylog.runtime.library.log4j2.bridge.";

  @Override
  public List<String> packages() {
    return Collections.singletonList("org/apache/logging/");
  }

  @Override
  public List<LogApi> apis() {
    return Collections.singletonList(
        LogApi.of("LOG4J2", API + "Logger")
            .loggerSubtypes(
                API + "spi/ExtendedLogger", API + "spi/AbstractLogger", API + "core/Logger")
            .levelType(API + "Level")
            .markerType(API + "Marker")
            .builderType(API + "LogBuilder")
            .checkedBy("isEnabled")
            .sitsOnBackend()
            .callsNamedAfter("", "TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL")
            .callsTakingLevel("log", "printf")
            .call("traceEntry", "TRACE", "ENTER")
            .call("entry", "TRACE", "ENTER")
            .call("traceExit", "TRACE", "EXIT")
            .call("exit", "TRACE", "EXIT")
            .call("throwing", "ERROR", "THROWING")
            .call("catching", "ERROR", "CATCHING")
            // AbstractLogger's protected methods.
            .except(
                "log",
                API + "Level",
                API + "Marker",
                STRING,
                "java/lang/StackTraceElement",
                API + "message/Message",
                THROWABLE)
            .except("throwing", STRING, API + "Level", THROWABLE)
            .except("catching", STRING, API + "Level", THROWABLE)
            .build());
  }

  @Override
  public String contextClass() {
    return LOG4J + "ThreadContext";
  }

  @Override
  public boolean takesTwin(String owner, String method, String descriptor) {
    return owner.equals(API + "Logger") || owner.equals(API + "spi/ExtendedLogger");
  }

  @Override
  public List<AdapterHook> adapterHooks() {
    return Collections.singletonList(
        new AdapterHook(
            AdapterHook.Kind.LOOKS_UP, API + "jul/Log4jBridgeHandler", "getLog4jLogger"));
  }

  @Override
  public List<KnownLogger> loggers() {
    return Arrays.asList(
        KnownLogger.of(Kind.FILTERING, LOG4J, "core.Logger", "core.async.AsyncLogger")
            .readBy(BRIDGE + "Log4jCoreBackend")
            .orPubliclyBy(BRIDGE + "PublicLog4jBackend")
            .tappedBy(BRIDGE + "Log4jTap")
            .twinnedBy(BRIDGE + "Log4jTwins"),
        KnownLogger.of(Kind.LEVEL_FIRST, LOG4J, "simple.SimpleLogger")
            .recognisedBy("level", "stream"),
        KnownLogger.of(Kind.NEVER_SKIPPED, LOG4J, "status.StatusLogger"),
        KnownLogger.of(Kind.TRANSPARENT, LOG4J, "spi.ExtendedLoggerWrapper").delegateIn("logger"),
        KnownLogger.of(Kind.DELEGATING, LOG4J, "jul.ApiLogger", "jul.CoreLogger")
            .readBy(BRIDGE + "JulOverLog4jBackend"),
        KnownLogger.of(
                Kind.DELEGATING,
                LOG4J,
                "jul.WrappedLogger",
                "jpl.Log4jSystemLogger",
                "jcl.Log4jLog",
                "tojul.JULLogger")
            .delegateIn("logger"),
        KnownLogger.of(Kind.TRANSPARENT, SLF4J, "Log4jLogger")
            .delegateIn("logger")
            .readBy(BRIDGE + "Slf4jOverLog4jBackend")
            .orPubliclyBy(BRIDGE + "PublicSlf4jOverLog4jBackend"),
        KnownLogger.of(Kind.TRANSPARENT, SLF4J, "SLF4JLogger").delegateIn("logger"));
  }

  @Override
  public List<LevelState> levelStates() {
    return Arrays.asList(
        LevelState.inFields(API + "core/Logger", "privateConfig").openToItsPackage(),
        LevelState.inFields(API + "core/filter/AbstractFilterable", "filter"));
  }

  @Override
  public List<String> safeFilters() {
    return Arrays.asList(
        FILTER + "MarkerFilter",
        FILTER + "NoMarkerFilter",
        FILTER + "ThresholdFilter",
        FILTER + "LevelRangeFilter",
        FILTER + "LevelMatchFilter",
        FILTER + "DynamicThresholdFilter",
        FILTER + "ThreadContextMapFilter",
        FILTER + "MutableThreadContextMapFilter",
        FILTER + "DenyAllFilter",
        BRIDGE + "Log4jLevelFilter",
        // Spring Boot denies everything with this until it has configured logging.
        "org.springframework.boot.logging.log4j2.Log4J2LoggingSystem$1");
  }

  @Override
  public @Nullable BuilderReader readerOfBuilder(Class<?> type)
      throws ReflectiveOperationException {
    switch (type.getName()) {
      case LOG4J + "LogBuilder$1":
        return BuilderReader.DISCARDS;
      case LOG4J + "internal.DefaultLogBuilder":
        return LiveLogBuilder.ofApi(type);
      case SLF4J + "SLF4JLogBuilder":
        return LiveLogBuilder.ofSlf4jAdapter(type);
      default:
        return null;
    }
  }

  @Override
  public SinkProvider sinks() {
    return new SinkProvider(LOG4J + "LogManager", BRIDGE + "Log4jWriter") {
      @Override
      public boolean hasBackend(ClassLoader loader) {
        return hasAny(
                loader,
                "META-INF/services/" + LOG4J + "spi.Provider",
                "META-INF/log4j-provider.properties",
                API + "core/Logger.class",
                "log4j2.simplelog.properties")
            || namesProvider();
      }

      @Override
      public boolean isPlaceholder(Object logger) {
        return logger.getClass().getName().equals(LOG4J + "simple.SimpleLogger");
      }

      /** That adapter would copy the parents of Log4j's markers to the program's own in SLF4J. */
      @Override
      public boolean onlyForwards(ClassLoader loader) {
        return hasAny(loader, "org/apache/logging/slf4j/SLF4JProvider.class") && !namesProvider();
      }

      private boolean namesProvider() {
        return isAnySet("log4j2.loggerContextFactory", "log4j.provider", "log4j2.provider");
      }
    };
  }

  @Override
  public List<String> configurationFiles() {
    return Arrays.asList(
        "log4j2.xml", "log4j2.properties", "log4j2.yaml", "log4j2.yml", "log4j2.json");
  }

  @Override
  public List<SetUpProperty> setUpProperties() {
    List<SetUpProperty> properties =
        SetUpProperty.readBy(
            LOG4J + "LogManager",
            "log4j.configurationFile",
            "log4j2.configurationFile",
            "log4j.configurationFactory",
            "log4j2.configurationFactory",
            "Log4jContextSelector",
            "log4j2.contextSelector",
            "log4j2.loggerContextFactory",
            "log4j2.isThreadContextMapInheritable");
    properties.add(
        SetUpProperty.call(
            LOG4J + "LogManager",
            "org/apache/logging/log4j/core/config/Configurator",
            "initialize"));
    return properties;
  }
}
