package io.lazylog.agent;

import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.config.UntouchableClasses;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;

/**
 * Notices classes that an AOT cache linked before the agent started, and that it will therefore
 * never see.
 */
final class AotLinking {
  /** Of JDK 24. Text, because parsing a number with a point loads classes at start-up. */
  static final String FIRST_CLASS_VERSION = "68";

  private AotLinking() {}

  static void warnIfInEffect(Instrumentation instrumentation) {
    if (hasProgramClasses(instrumentation) && usesCache()) {
      Console.say(
          "the AOT cache linked the program's classes before the agent started, so they are neither deferred nor traced; run weave first, or make the cache with -XX:-AOTClassLinking");
    }
  }

  private static boolean hasProgramClasses(Instrumentation instrumentation) {
    ClassLoader application = ClassLoader.getSystemClassLoader();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (application.equals(type.getClassLoader())
          && !type.isArray()
          && !UntouchableClasses.covers(type.getName().replace('.', '/'))) {
        return true;
      }
    }
    return false;
  }

  /** Another agent may have loaded those classes. */
  private static boolean usesCache() {
    try {
      for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
        if (flag.startsWith("-XX:AOTCache=") || flag.startsWith("-XX:SharedArchiveFile=")) {
          return true;
        }
      }
      return false;
    } catch (NoClassDefFoundError noManagement) {
      return true;
    }
  }
}
