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
  private static final int FIRST_CLASS_VERSION = 68;

  private AotLinking() {}

  static void warnIfInEffect(Instrumentation instrumentation) {
    if (Double.parseDouble(System.getProperty("java.class.version")) >= FIRST_CLASS_VERSION
        && hasProgramClasses(instrumentation)
        && usesCache()) {
      Console.say(
          "the AOT cache linked the program's classes before the agent started, so they are neither deferred nor traced; make the cache with -XX:-AOTClassLinking");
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
