package io.lazylog.runtime.library.slf4j;

import io.lazylog.runtime.logger.AdapterHook;
import io.lazylog.runtime.logger.BuilderReader;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import io.lazylog.runtime.logger.SinkProvider;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SLF4J 1.7 and 2, with the providers that it ships. */
public final class Slf4j extends LoggingLibrary {
  private static final String API = "org/slf4j/";
  private static final String SLF4J = "org.slf4j.";

  @Override
  public List<String> packages() {
    return Collections.singletonList("org/slf4j/");
  }

  @Override
  public List<LogApi> apis() {
    return Collections.singletonList(
        LogApi.of("SLF4J", API + "Logger")
            .loggerSubtypes(API + "spi/LocationAwareLogger", "ch/qos/logback/classic/Logger")
            .levelType(API + "event/Level")
            .markerType(API + "Marker")
            .builderType(API + "spi/LoggingEventBuilder")
            .sitsOnBackend()
            .callsNamedAfter("", "TRACE", "DEBUG", "INFO", "WARN", "ERROR")
            .build());
  }

  @Override
  public String contextClass() {
    return SLF4J + "MDC";
  }

  @Override
  public boolean takesTwin(String owner, String method, String descriptor) {
    return owner.equals(API + "Logger") || owner.equals(API + "spi/LocationAwareLogger");
  }

  @Override
  public List<AdapterHook> adapterHooks() {
    String adapter = API + "jul/JDK14LoggerAdapter";
    return Arrays.asList(
        new AdapterHook(
            AdapterHook.Kind.LOOKS_UP, API + "bridge/SLF4JBridgeHandler", "getSLF4JLogger"),
        new AdapterHook(AdapterHook.Kind.WALKS, API + "impl/JDK14LoggerAdapter", "logger"),
        new AdapterHook(AdapterHook.Kind.WALKS, adapter, "logger"),
        // Version 2 names the caller of the last of SLF4J's classes among the top twelve frames.
        new AdapterHook(AdapterHook.Kind.CALLS_OUT, adapter, "basicArrayFormat", "log"),
        new AdapterHook(
            AdapterHook.Kind.CALLS_OUT,
            API + "spi/DefaultLoggingEventBuilder",
            "get",
            "append",
            "toString"));
  }

  @Override
  public List<KnownLogger> loggers() {
    return Arrays.asList(
        KnownLogger.of(Kind.LEVEL_FIRST, SLF4J, "simple.SimpleLogger", "impl.SimpleLogger")
            .recognisedBy("currentLogLevel"),
        KnownLogger.of(Kind.LEVEL_FIRST, SLF4J, "helpers.NOPLogger"),
        KnownLogger.of(Kind.TRANSPARENT, SLF4J, "helpers.SubstituteLogger").delegateIn("_delegate"),
        KnownLogger.of(
                Kind.DELEGATING,
                SLF4J,
                "reload4j.Reload4jLoggerAdapter",
                "impl.Reload4jLoggerAdapter",
                "impl.Log4jLoggerAdapter",
                "jul.JDK14LoggerAdapter",
                "impl.JDK14LoggerAdapter",
                "impl.JCLLoggerAdapter",
                "jdk.platform.logging.SLF4JPlatformLogger")
            .delegateIn("logger", "log", "slf4jLogger"));
  }

  @Override
  public @Nullable BuilderReader readerOfBuilder(Class<?> type) {
    return type.getName().equals(SLF4J + "spi.NOPLoggingEventBuilder")
        ? BuilderReader.DISCARDS
        : null;
  }

  @Override
  public SinkProvider sinks() {
    return new SinkProvider(
        SLF4J + "LoggerFactory", "io.lazylog.runtime.library.slf4j.bridge.Slf4jWriter") {
      @Override
      public boolean hasBackend(ClassLoader loader) {
        // Each generation ignores the other's providers.
        return hasAny(loader, API + "spi/SLF4JServiceProvider.class")
            ? hasAny(loader, "META-INF/services/" + SLF4J + "spi.SLF4JServiceProvider")
                || isAnySet("slf4j.provider")
            : hasAny(loader, API + "impl/StaticLoggerBinder.class");
      }

      @Override
      public boolean isPlaceholder(Object logger) {
        return logger.getClass().getName().equals(SLF4J + "helpers.NOPLogger");
      }
    };
  }

  @Override
  public List<SetUpProperty> setUpProperties() {
    return SetUpProperty.readBy(
        SLF4J + "LoggerFactory",
        "slf4j.provider",
        SLF4J + "simpleLogger.defaultLogLevel",
        SLF4J + "simpleLogger.logFile");
  }
}
