package io.lazylog.agent.config;

import io.lazylog.agent.classfile.Names;

/** The classes that no option brings within bounds. */
public final class Untouchable {
  private static final String[] LOGGING_LIBRARIES = {
    "org/apache/logging/",
    "org/slf4j/",
    "ch/qos/logback/",
    "org/apache/log4j/",
    "org/apache/commons/logging/",
    "org/jboss/logging/",
    "org/jboss/logmanager/",
    "java/util/logging/"
  };

  private static final String[] INFRASTRUCTURE = {
    "java/",
    "jdk/",
    "sun/",
    "com/sun/proxy/",
    "com/sun/tools/",
    "io/lazylog/agent/",
    "io/lazylog/internal/",
    "io/lazylog/aspects/",
    "io/lazylog/shaded/",
    "org/aspectj/",
    // Other agents.
    "org/jacoco/agent/",
    "io/opentelemetry/javaagent/",
    "net/bytebuddy/",
    // What Log4j's asynchronous loggers run on.
    "com/lmax/disruptor/",
    // What reading a class file from a Spring Boot jar runs on.
    "org/springframework/boot/loader/"
  };

  private Untouchable() {}

  public static boolean covers(String internalName) {
    return Names.startsWithAny(internalName, INFRASTRUCTURE) || isLoggingLibrary(internalName);
  }

  public static boolean isLoggingLibrary(String internalName) {
    return Names.startsWithAny(internalName, LOGGING_LIBRARIES);
  }
}
