package io.lazylog.runtime.library.kafka;

import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.KnownLogger.Kind;
import io.lazylog.runtime.logger.LoggingLibrary;
import java.util.Collections;
import java.util.List;

/** The SLF4J loggers with which Kafka puts a prefix before each message. */
public final class KafkaLogContext extends LoggingLibrary {
  private static final String UTILS = "org.apache.kafka.common.utils.";

  @Override
  public List<String> packages() {
    return Collections.emptyList();
  }

  @Override
  public List<KnownLogger> loggers() {
    return Collections.singletonList(
        KnownLogger.of(
                Kind.TRANSPARENT,
                UTILS + "LogContext$",
                "KafkaLogger",
                "LocationAwareKafkaLogger",
                "LocationIgnorantKafkaLogger")
            .and(
                UTILS + "internals.LogContext$",
                "KafkaLogger",
                "LocationAwareKafkaLogger",
                "LocationIgnorantKafkaLogger")
            .delegateIn("logger"));
  }
}
