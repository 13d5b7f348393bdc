package io.lazylog.weaver.config;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.weaver.classfile.ClassNames;

/** The classes that no option brings within bounds. */
public final class UntouchableClasses {

  private static final String[] INFRASTRUCTURE = {
    "java/",
    "jdk/",
    "sun/",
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

  /**
   * The JDK's proxies are not covered: one may be the only implementation of a traced interface.
   */
  public static boolean covers(String internalName) {
    return (ClassNames.startsWithAny(internalName, INFRASTRUCTURE)
            && !ClassNames.isJdkProxy(internalName))
        || Libraries.owns(internalName);
  }
}
