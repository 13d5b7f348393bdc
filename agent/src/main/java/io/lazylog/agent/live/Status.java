package io.lazylog.agent.live;

import io.lazylog.agent.Agent;
import io.lazylog.agent.transform.ClassChanges;
import io.lazylog.agent.transform.ClassHistory;
import io.lazylog.agent.transform.Transformer;
import io.lazylog.runtime.savings.SavingsReport;
import io.lazylog.runtime.support.Text;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers the {@code status} command. */
final class Status {
  private static final int MAX_LISTED = 20;

  private Status() {}

  static void print(Instrumentation instrumentation, Reply reply) {
    Transformer transformer = Transformer.installed();
    reply.print(
        "lazylog "
            + Agent.class.getPackage().getImplementationVersion()
            + ", "
            + (transformer == null
                ? "not attached"
                : transformer.isAttached ? "attached" : "started with the JVM"));
    if (transformer != null) {
      reply.print(
          "options: "
              + (transformer.options.inEffect.isEmpty()
                  ? "the defaults"
                  : transformer.options.inEffect));
      reply.print(workOf(transformer, instrumentation));
      List<String> traced = new ArrayList<>();
      for (Class<?> type : LoadedClasses.of(instrumentation)) {
        ClassChanges changes = changesIn(type, transformer);
        if (changes != null && changes.tracedMethods > 0) {
          traced.add(
              "  "
                  + type.getName()
                  + ": "
                  + Text.count(changes.tracedMethods, "method", "methods"));
        }
      }
      traced.stream().sorted().limit(MAX_LISTED).forEach(reply::print);
      if (traced.size() > MAX_LISTED) {
        reply.print("  and " + (traced.size() - MAX_LISTED) + " more");
      }
      if (transformer.options.report != null) {
        SavingsReport.soFar(MAX_LISTED).forEach(reply::print);
      }
    }
    TraceSession.RUNNING
        .values()
        .forEach(patterns -> reply.print("a command is tracing " + patterns));
  }

  static String workOf(Transformer transformer, Instrumentation instrumentation) {
    List<ClassChanges> all =
        LoadedClasses.of(instrumentation).stream()
            .map(type -> changesIn(type, transformer))
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    return "deferred: "
        + sum(all, changes -> changes.deferredStatements, "statement")
        + "; traced: "
        + sum(all, changes -> changes.tracedMethods, "method")
        + (all.stream().anyMatch(changes -> changes.locatedStatements > 0)
            ? "; located: " + sum(all, changes -> changes.locatedStatements, "statement")
            : "");
  }

  /** A hot fix has replaced what an attached agent had added. */
  private static @Nullable ClassChanges changesIn(Class<?> type, Transformer transformer) {
    ClassChanges changes = transformer.changesTo(type);
    return changes != null && transformer.isAttached && ClassHistory.of(type).mustNotBeSwapped()
        ? null
        : changes;
  }

  private static String sum(
      List<ClassChanges> all, ToIntFunction<ClassChanges> count, String noun) {
    return Text.count(all.stream().mapToInt(count).sum(), noun, noun + "s")
        + " in "
        + Text.count(
            all.stream().mapToInt(count).filter(number -> number > 0).count(), "class", "classes");
  }
}
