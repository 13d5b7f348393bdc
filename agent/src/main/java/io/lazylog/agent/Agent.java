package io.lazylog.agent;

import io.lazylog.agent.transform.AtExit;
import io.lazylog.agent.transform.Transformer;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.SafeClasses;
import io.lazylog.runtime.flow.FlowSettings;
import io.lazylog.runtime.flow.Timeline;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.TypePattern;
import io.lazylog.weaver.trace.AspectJWarmUp;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of {@code -javaagent}. It avoids lambdas and regular expressions, which are slow
 * to start.
 */
public final class Agent {
  private static @Nullable String startedWith;

  private Agent() {}

  /** Called by the JVM before {@code main}. */
  public static void premain(@Nullable String agentArguments, Instrumentation instrumentation) {
    // Whatever escaped from here would abort the JVM.
    try {
      startOnce(agentArguments == null ? "" : agentArguments, instrumentation);
    } catch (SecurityException denied) {
      Console.say(
          "the agent is off: "
              + denied.getMessage()
              + "; grant its jar java.security.AllPermission in the policy");
    } catch (Throwable failure) {
      Console.say("the agent is off, as it could not start: " + failure);
    }
  }

  private static void startOnce(String arguments, Instrumentation instrumentation) {
    try {
      Options options = Options.of(Text.split(arguments, ','));
      if (startedWith == null) {
        startedWith = arguments;
        start(options, instrumentation);
      } else if (!arguments.isEmpty() && !arguments.equals(startedWith)) {
        Console.say("the agent is given twice; the second one's options are ignored: " + arguments);
      }
    } catch (BadOption e) {
      Console.say(String.valueOf(e.getMessage()));
      System.exit(BadOption.EXIT_STATUS);
    }
  }

  private static void start(Options options, Instrumentation instrumentation) throws BadOption {
    Console.setVerbose(options.verbose);
    PrivateAccess.use(instrumentation);
    new FlowSettings(
            options.renderer(), options.indent, options.maxEventsPerSecond, openTimeline(options))
        .install();
    if (!options.safe.isEmpty()) {
      ClassFiles none = new ClassFiles(null);
      SafeClasses.declare(name -> TypePattern.anyMatches(options.safe, name, none));
    }
    AtExit.prepare(options, instrumentation);
    // Transformers that can retransform run last, so coverage tools and weavers see the original.
    instrumentation.addTransformer(new Transformer(options, instrumentation), true);
    if (options.tracing && !options.trace.isEmpty()) {
      AspectJWarmUp.startInBackground();
    }
    AotLinking.warnIfInEffect(instrumentation);
    if (options.verbose) {
      Console.say(
          "started with defer="
              + options.defer.name().toLowerCase(Locale.ROOT)
              + ", trace="
              + options.trace);
    }
  }

  private static @Nullable Timeline openTimeline(Options options) throws BadOption {
    try {
      return options.timeline == null
          ? null
          : new Timeline(options.timeline, (long) options.timelineMaxMb << 20);
    } catch (IOException e) {
      throw new BadOption("timeline: cannot write " + options.timeline + ": " + e.getMessage());
    }
  }
}
