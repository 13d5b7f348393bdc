package io.lazylog.agent.live;

import static java.util.Objects.requireNonNull;

import io.lazylog.agent.Agent;
import io.lazylog.agent.mailbox.CommandFailure;
import io.lazylog.agent.transform.AtExit;
import io.lazylog.agent.transform.RuntimeSetUp;
import io.lazylog.agent.transform.Transformer;
import io.lazylog.runtime.Links;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.TypePattern;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts and ends, in a running JVM, what {@code -javaagent} starts. */
final class AttachedAgent {
  private static final int LONG_RUNNING_MILLIS = 200;

  private static @Nullable ParameterNameKeeper keeper;

  private AttachedAgent() {}

  static synchronized void attach(String arguments, Instrumentation instrumentation, Reply reply)
      throws BadOption, CommandFailure {
    Transformer running = Transformer.installed();
    if (running != null) {
      throw new CommandFailure(
          running.isAttached
              ? "lazylog is attached already; detach it first"
              : "the JVM was started with lazylog; restart it to change the options");
    }
    Options options = Options.of(Text.split(arguments, ','));
    if (options.weavesForeignAspects) {
      throw new BadOption(
          "aspects=all adds members to classes, which a running JVM does not allow; use it with -javaagent");
    }
    JvmChecks.requireRoomFor(0, "");
    JvmChecks.warnIfFramesAreLost();
    Transformer transformer = start(options, instrumentation);
    List<Class<?>> classes = LoadedClasses.of(instrumentation);
    classes.removeIf(type -> !transformer.wouldChange(type));
    if (!options.get(Option.LOCATION).isEmpty()) {
      leaveOutRunning(classes, options);
    }
    try {
      JvmChecks.requireRoomFor(classes.size(), ", or narrow the options");
    } catch (CommandFailure e) {
      undo(transformer, instrumentation);
      throw e;
    }
    SwapResult result = new SwapResult();
    LoadedClasses.retransform(classes, instrumentation, () -> true, result);
    result.sayWhatWasLeftOrLost();
    reply.print("attached; " + Status.workOf(transformer, instrumentation));
  }

  static synchronized void detach(Instrumentation instrumentation, Reply reply)
      throws CommandFailure {
    Transformer transformer = Transformer.installed();
    if (transformer == null || !transformer.isAttached) {
      throw new CommandFailure(
          transformer == null
              ? "lazylog is not attached, so there is nothing to undo"
              : "the JVM was started with lazylog; restart it without -javaagent");
    }
    SwapResult result = undo(transformer, instrumentation);
    result.sayWhatIsNotAsItWas();
    int changed = result.swapped.size();
    reply.print(
        "detached; "
            + (result.isClean()
                ? Text.count(changed, "class is as it was", "classes are as they were")
                : "lazylog's code is taken out of " + Text.count(changed, "class", "classes")));
  }

  /** The JVM forgets the file and lines of a method that is running as its class changes. */
  private static void leaveOutRunning(List<Class<?>> classes, Options options) {
    Set<String> running = methodsOnStacks();
    // What is on the same stack a moment later may be a loop that never returns.
    Commands.pause(LONG_RUNNING_MILLIS);
    running.retainAll(methodsOnStacks());
    Set<String> names =
        running.stream().map(method -> method.split(" ", 2)[0]).collect(Collectors.toSet());
    for (Class<?> type : new ArrayList<>(classes)) {
      if (names.contains(type.getName())
          && TypePattern.anyMatches(
              options.types(Option.LOCATION),
              LoadedClasses.internalName(type),
              new ClassFiles(null))) {
        classes.remove(type);
        Console.say(
            type.getName()
                + " stays as it is: a method of it is running, and would lose its line numbers");
      }
    }
  }

  private static Set<String> methodsOnStacks() {
    Set<String> methods = new HashSet<>();
    Thread.getAllStackTraces()
        .forEach(
            (thread, frames) ->
                Stream.of(frames)
                    .forEach(
                        frame ->
                            methods.add(
                                frame.getClassName()
                                    + " "
                                    + frame.getMethodName()
                                    + " "
                                    + thread.getId())));
    return methods;
  }

  private static Transformer start(Options options, Instrumentation instrumentation)
      throws BadOption {
    keeper = ParameterNameKeeper.addTo(instrumentation);
    try {
      return Agent.start(options, instrumentation, true);
    } catch (BadOption e) {
      removeKeeper();
      throw e;
    }
  }

  private static SwapResult undo(Transformer transformer, Instrumentation instrumentation) {
    transformer.uninstall();
    SwapResult result =
        LoadedClasses.restore(type -> transformer.changesTo(type) != null, instrumentation);
    removeKeeper();
    result.swapped.forEach(Links::forget);
    result.spared.forEach(Links::forget);
    AtExit.runNow();
    RuntimeSetUp.undo();
    return result;
  }

  private static void removeKeeper() {
    requireNonNull(keeper).remove();
    keeper = null;
  }
}
