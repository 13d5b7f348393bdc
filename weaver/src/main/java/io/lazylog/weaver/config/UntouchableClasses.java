package io.lazylog.weaver.config;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.weaver.classfile.ClassNames;

/** The classes that no option brings within bounds. */
public final class UntouchableClasses {

  private static final String[] INFRASTRUCTURE = {
    "java/",
    "jdk/",
    "sun/",
    "com/sun/tools/",
    "io/lazylog/agent/",
    "io/lazylog/agentruntime/",
    // The run time of woven code. Spelt out, the name would be relocated with the agent's own.
    WovenFormat.ENTRY_CLASS.substring(0, WovenFormat.ENTRY_CLASS.lastIndexOf('/') + 1),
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
        || (mayBeLoggingLibrary(internalName) && Libraries.owns(internalName));
  }

  /** Spares a program that never logs the loading of each library's declarations. */
  public static boolean mayBeLoggingLibrary(String internalName) {
    return internalName.contains("/log") || internalName.contains("/slf4j/");
  }
}
