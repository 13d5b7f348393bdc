package io.lazylog.runtime.woven;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.access.Modules;
import io.lazylog.runtime.backend.SafeClasses;
import io.lazylog.runtime.flow.FlowHooks;
import io.lazylog.runtime.flow.FlowSettings;
import io.lazylog.runtime.flow.log.RateLimit;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.savings.SavingsReport;
import io.lazylog.runtime.savings.SkipCounts;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.WeakIdentityMap;
import io.lazylog.runtime.support.Wildcards;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options of woven code, which are read as its first link runs: an agent's if there is one,
 * else the properties and the environment.
 */
public final class WovenProgram {
  /**
   * A class file of each library that can turn a real logger into a mock. Only an agent sees it
   * happen.
   */
  private static final boolean HAS_AGENT = RunOptions.ofAgent() != null;

  private static final WeakIdentityMap<ClassLoader, Boolean> MAY_HAVE_MOCKS =
      new WeakIdentityMap<>();

  /** Null if one was bad. The program has started by now, so it goes on as if it were not woven. */
  private static final @Nullable RunOptions OPTIONS = HAS_AGENT ? RunOptions.ofAgent() : start();

  private static final boolean COUNTS = OPTIONS != null && OPTIONS.has(Option.REPORT);

  private WovenProgram() {}

  public static void count(String location) {
    if (COUNTS) {
      SkipCounts.count(location);
    }
  }

  /** Learns from a woven class what an agent would ask the JVM. */
  public static void admit(MethodHandles.Lookup woven) {
    if (!HAS_AGENT) {
      Modules.openToRuntime(woven);
      ClassInitialisation.noteInUse(woven.lookupClass());
    }
  }

  static boolean defersIn(@Nullable ClassLoader loader) {
    return OPTIONS != null && !OPTIONS.get(Option.DEFER).equals("off") && trustsLoggersIn(loader);
  }

  static boolean trustsLoggersIn(@Nullable ClassLoader loader) {
    return OPTIONS != null && (HAS_AGENT || loader == null || !mayHaveMocks(loader));
  }

  static boolean traces() {
    if (OPTIONS == null || !OPTIONS.get(Option.TRACING)) {
      return false;
    }
    try {
      FlowSettings.installUnlessDone(OPTIONS);
    } catch (BadOption e) {
      reject(e);
      return false;
    }
    FlowHooks.useWithoutAspectJ();
    return true;
  }

  private static @Nullable RunOptions start() {
    try {
      Map<String, String> given =
          RunOptions.gather(Collections.emptyList(), System.getProperties(), System.getenv());
      Map<String, String> own = new HashMap<>(given);
      own.keySet().retainAll(Option.keysFor(Option.WOVEN));
      RunOptions options = new RunOptions(own);
      declareSafe(options.get(Option.SAFE));
      Console.setVerbose(options.get(Option.VERBOSE));
      sayWhatComesTooLate(given);
      supportFacades();
      if (options.has(Option.TIMELINE)) {
        FlowSettings.install(options);
      }
      if (options.has(Option.REPORT) || options.get(Option.MAX_EVENTS_PER_SECOND) > 0) {
        reportAtExit(options);
      }
      return options;
    } catch (BadOption e) {
      reject(e);
      return null;
    }
  }

  /** It comes from the weaver, which is built after this module, and joins it in the jar. */
  private static void supportFacades() {
    try {
      Class.forName("io.lazylog.runtime.standalone.FacadeSupport")
          .asSubclass(Runnable.class)
          .getConstructor()
          .newInstance()
          .run();
    } catch (ReflectiveOperationException | LinkageError e) {
      Console.explain(
          "nothing is skipped behind a facade or wrapper, since the run time lacks a part: " + e);
    }
  }

  private static void reject(BadOption cause) {
    Console.sayOnce(cause.getMessage() + " (woven classes run as if they were not)");
  }

  private static void declareSafe(List<String> patterns) throws BadOption {
    for (String pattern : patterns) {
      if (!pattern.matches("[\\p{javaJavaIdentifierPart}.*]+")) {
        throw Option.SAFE.badValue(
            pattern, "with no agent, give class names, perhaps with * and ..");
      }
    }
    if (!patterns.isEmpty()) {
      SafeClasses.declare(
          name -> patterns.stream().anyMatch(pattern -> Wildcards.matchType(pattern, name)));
    }
  }

  private static void sayWhatComesTooLate(Map<String, String> given) {
    for (Option<?> option : Option.ALL) {
      String text = given.getOrDefault(option.key, "");
      // Guards can still be switched off, but their verdicts are settled.
      boolean applies =
          option.equals(Option.DEFER)
              ? text.equalsIgnoreCase("off")
              : option.appliesTo(Option.WOVEN);
      if (!text.isEmpty() && !applies) {
        Console.say("option '" + option.key + "' has no effect on woven classes; give it to weave");
      }
    }
  }

  private static void reportAtExit(RunOptions options) {
    Runnable work =
        () -> {
          if (options.has(Option.REPORT)) {
            SavingsReport.write(options.get(Option.REPORT));
          }
          RateLimit.reportAtExit();
        };
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(work, "lazylog-exit"));
    } catch (IllegalStateException alreadyStopping) {
      // Too late to say anything.
    }
  }

  private static boolean mayHaveMocks(ClassLoader loader) {
    Boolean known = MAY_HAVE_MOCKS.get(loader);
    return known != null ? known : MAY_HAVE_MOCKS.keepFirst(loader, seesMockingLibrary(loader));
  }

  private static boolean seesMockingLibrary(ClassLoader loader) {
    for (String library : WovenFormat.MOCKING_CLASSES) {
      if (loader.getResource(library.replace('.', '/') + ".class") != null) {
        Console.sayOnce(
            "woven classes skip nothing beside "
                + library
                + ", since any logger may be a mock; with -javaagent they do");
        return true;
      }
    }
    return false;
  }
}
