package io.lazylog.benchmarks;

import io.lazylog.benchmarks.Jmh.Case;
import io.lazylog.benchmarks.Jmh.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one statement or one traced call costs. */
final class MicroBenchmarks {
  static final String ON_LOG4J = "org.apache.logging.slf4j.SLF4JServiceProvider";
  private static final String ON_LOGBACK =
      "-Dslf4j.provider=ch.qos.logback.classic.spi.LogbackServiceProvider";

  /** The default clock makes an Instant for each event, which the JIT removes only by luck. */
  private static final String MILLISECOND_CLOCK = "-Dlog4j2.clock=SystemMillisClock";

  /** One row: a case with the agent against one without. */
  private record Pair(String title, Case withAgent, Case baseline) {}

  private MicroBenchmarks() {}

  static void statements() {
    Case empty = Case.of("Log4j.empty");
    compare(
        List.of(
            new Pair(
                "Disabled, Log4j 2, against an empty method",
                Case.of("Log4j.concatenation"),
                empty),
            new Pair("Disabled, SLF4J over Log4j, the same", Case.of("Slf4j.concatenation"), empty),
            new Pair(
                "Disabled, Logback, the same", Case.of("Slf4j.concatenation", ON_LOGBACK), empty),
            new Pair(
                "Logger in an instance field, against a hand-written guard",
                Case.of("Log4j.concatenationInstance"),
                Case.of("Log4j.guardedInstance")),
            new Pair(
                "java.util.logging, against a hand-written guard",
                Case.of("Jul.concatenation"),
                Case.of("Jul.guarded")),
            new Pair(
                "Disabled String.format, against no agent",
                Case.of("Log4j.format"),
                Case.of("Log4j.format")),
            new Pair(
                "Enabled, to a file, against no agent",
                Case.of("Log4j.enabled"),
                Case.of("Log4j.enabled")),
            new Pair(
                "The same with Log4j's millisecond clock",
                Case.of("Log4j.enabled", MILLISECOND_CLOCK),
                Case.of("Log4j.enabled", MILLISECOND_CLOCK))),
        "Statement",
        "Baseline");
  }

  static void tracing() {
    Case off = Case.of("Flow.tracedOff");
    compare(
        List.of(
            new Pair("Off, against the method untraced", off, off),
            new Pair(
                "Off, against a plain @Around", off, Case.of("Flow.aroundOff").withStockWeaver()),
            new Pair(
                "On, to a file, against flow calls",
                Case.of("Flow.tracedPlain"),
                Case.of("Flow.byHandPlain")),
            new Pair(
                "The same with %M:%L",
                Case.of("Flow.tracedLocated"), Case.of("Flow.byHandLocated"))),
        "Traced method",
        "Baseline");
  }

  static void held() {
    List<Pair> pairs = new ArrayList<>();
    for (String backEnd : List.of("Log4j 2", "Logback")) {
      String[] flags =
          backEnd.equals("Logback")
              ? new String[] {ON_LOGBACK, "-Dlogback.configurationFile=forks-logback.xml"}
              : new String[0];
      Function<String, Case> of = method -> Case.of("Held." + method, flags);
      Case held = of.apply("heldPlain");
      Case written = of.apply("writtenPlain");
      pairs.addAll(
          List.of(
              new Pair(
                  backEnd + ", not chosen, against an empty method",
                  of.apply("notChosen"),
                  Case.of("Log4j.empty")),
              new Pair(
                  "Chosen, outside a scope, against a hand-written guard",
                  of.apply("outside"),
                  of.apply("guarded")),
              new Pair(
                  "The same with trivial arguments, against no agent",
                  of.apply("trivial"),
                  of.apply("trivial")),
              new Pair("Held, against written to a file", held, written.with("-Dflush=true")),
              new Pair("Held, against written to a file's buffer", held, written)));
    }
    compare(pairs, "Statement in a program with scopes", "Baseline");
  }

  private static void compare(List<Pair> pairs, String subject, String baseline) {
    List<Case> cases =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.withAgent().withAgent(), pair.baseline()))
            .distinct()
            .toList();
    List<Cost> costs = Jmh.measure(cases);
    Table.header(subject, "With the agent", baseline, "Ratio");
    for (Pair pair : pairs) {
      Cost ours = costs.get(cases.indexOf(pair.withAgent().withAgent()));
      Cost theirs = costs.get(cases.indexOf(pair.baseline()));
      Table.row(pair.title(), ours, theirs, Table.ratio(ours.nanos(), theirs.nanos()));
    }
  }
}
