package io.lazylog.agent.transform;

import io.lazylog.runtime.flow.log.RateLimit;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.savings.SavingsReport;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.defer.UnknownLoggers;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the agent has to say when the JVM stops. The hook is registered only if it may have any. */
public final class AtExit implements Runnable {
  private static @Nullable Thread hook;
  private static @Nullable AtExit work;
  private static boolean isArmed;
  private static volatile boolean hasLocated;

  private static @Nullable UnknownLoggers unknownLoggers;

  private final Options options;
  private final Instrumentation instrumentation;

  private AtExit(Options options, Instrumentation instrumentation) {
    this.options = options;
    this.instrumentation = instrumentation;
  }

  /** Called in premain: a thread made later would hold on to the class loader that was at work. */
  public static synchronized void prepare(Options options, Instrumentation instrumentation) {
    work = new AtExit(options, instrumentation);
    hook = new Thread(work, "lazylog-exit");
    if (options.has(Option.REPORT)
        || options.get(Option.MAX_EVENTS_PER_SECOND) > 0
        || !options.get(Option.LOCATION).isEmpty()) {
      arm();
    }
  }

  static synchronized void arm() {
    try {
      if (hook != null && !isArmed) {
        Runtime.getRuntime().addShutdownHook(hook);
      }
    } catch (IllegalStateException alreadyStopping) {
      // Too late to say anything.
    }
    isArmed = true;
  }

  /** For an agent that leaves before the JVM stops. */
  public static synchronized void runNow() {
    if (work != null && hook != null && Runtime.getRuntime().removeShutdownHook(hook)) {
      work.run();
    }
    hook = null;
    work = null;
    unknownLoggers = null;
    isArmed = false;
    hasLocated = false;
    UnmatchedScopes.forgetAll();
  }

  static void noteLocated() {
    hasLocated = true;
  }

  static synchronized void note(UnknownLoggers more) {
    unknownLoggers = unknownLoggers == null ? new UnknownLoggers() : unknownLoggers;
    unknownLoggers.addAll(more);
    arm();
  }

  private static synchronized void reportUnknownLoggers() {
    if (unknownLoggers != null) {
      for (UnknownLoggers.Entry logger : unknownLoggers.mostCalledFirst()) {
        Console.say("not understood: " + logger);
      }
    }
  }

  @Override
  public void run() {
    if (options.has(Option.REPORT)) {
      SavingsReport.write(options.get(Option.REPORT));
    }
    RateLimit.reportAtExit();
    reportUnknownLoggers();
    if (!hasLocated && !options.get(Option.LOCATION).isEmpty()) {
      Console.say(
          "location="
              + Text.excerpt(String.join(":", options.get(Option.LOCATION)))
              + " matched no log statement; name classes, as in com.acme..*, and check include and exclude");
    }
    UnmatchedScopes.report(this::loadedClassNames);
  }

  private List<String> loadedClassNames() {
    List<String> names = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (type.getClassLoader() != null
          && !type.isArray()
          && !UntouchableClasses.covers(type.getName().replace('.', '/'))) {
        names.add(type.getName());
      }
    }
    return names;
  }
}
