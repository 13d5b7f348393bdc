package io.lazylog.weaver.config;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.weaver.classfile.ClassNames;
import java.util.ArrayList;
import java.util.List;

/** The classes that no option brings within bounds. */
public final class UntouchableClasses {
  private static final String[] LOGGING_LIBRARIES = loggingPackages();

  private static final String[] INFRASTRUCTURE = {
    "java/",
    "jdk/",
    "sun/",
    "com/sun/proxy/",
    "com/sun/tools/",
    "io/lazylog/agent/",
    "io/lazylog/runtime/",
    "io/lazylog/weaver/",
    "io/lazylog/aspects/",
    "io/lazylog/shaded/",
    "org/aspectj/",
    "aj/org/objectweb/asm/",
    // Other agents.
    "org/jacoco/agent/",
    "io/opentelemetry/javaagent/",
    "net/bytebuddy/",
    // What Log4j's asynchronous loggers run on.
    "com/lmax/disruptor/",
    // What reading a class file from a Spring Boot jar runs on.
    "org/springframework/boot/loader/"
  };

  private UntouchableClasses() {}

  private static String[] loggingPackages() {
    List<String> packages = new ArrayList<>();
    for (LoggingLibrary library : Libraries.ALL) {
      packages.addAll(library.packages());
    }
    return packages.toArray(new String[0]);
  }

  public static boolean covers(String internalName) {
    return ClassNames.startsWithAny(internalName, INFRASTRUCTURE) || isLoggingLibrary(internalName);
  }

  public static boolean isLoggingLibrary(String internalName) {
    return ClassNames.startsWithAny(internalName, LOGGING_LIBRARIES);
  }
}
