package io.lazylog.runtime.library.commons;

import io.lazylog.runtime.logger.AdapterHook;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.runtime.logger.LoggingLibrary;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** commons-logging, with the copies of it in SLF4J and Spring. */
public final class CommonsLogging extends LoggingLibrary {
  private static final String IMPL = "org.apache.commons.logging.impl.";
  private static final String SPRING_JCL = "org.apache.commons.logging.LogAdapter$";

  @Override
  public List<String> packages() {
    return Collections.singletonList("org/apache/commons/logging/");
  }

  @Override
  public List<LogApi> apis() {
    return Collections.singletonList(
        LogApi.of("COMMONS", "org/apache/commons/logging/Log")
            .callsNamedAfter("", "TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL")
            .build());
  }

  @Override
  public boolean takesTwin(String owner, String method, String descriptor) {
    return owner.equals("org/apache/commons/logging/Log");
  }

  @Override
  public List<AdapterHook> adapterHooks() {
    return Collections.singletonList(
        new AdapterHook(
            AdapterHook.Kind.WALKS, "org/apache/commons/logging/impl/Jdk14Logger", "logger"));
  }

  @Override
  public List<KnownLogger> loggers() {
    return Arrays.asList(
        KnownLogger.of(Kind.LEVEL_FIRST, IMPL, "SimpleLog").recognisedBy("currentLogLevel"),
        KnownLogger.of(Kind.LEVEL_FIRST, IMPL, "NoOpLog"),
        KnownLogger.of(
                Kind.DELEGATING,
                IMPL,
                "Log4jApiLogFactory$Log4j2Log",
                "Slf4jLogFactory$Slf4jLog",
                "Slf4jLogFactory$Slf4jLocationAwareLog",
                "Jdk14Logger",
                "Log4JLogger",
                "SLF4JLog",
                "SLF4JLocationAwareLog")
            .and(SPRING_JCL, "Log4jLog", "Slf4jLog", "Slf4jLocationAwareLog", "JavaUtilLog")
            .delegateIn("logger"),
        KnownLogger.of(
            Kind.NEVER_SKIPPED,
            "org.springframework.",
            "boot.logging.DeferredLog",
            "core.log.CompositeLog"));
  }
}
