package io.lazylog.benchmarks;

import io.lazylog.benchmarks.Jmh.Case;
import io.lazylog.benchmarks.Jmh.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one statement or one traced call costs. */
final class MicroBenchmarks {
  static final String ON_LOG4J = "org.apache.logging.slf4j.SLF4JServiceProvider";
  private static final String ON_LOGBACK =
      "-Dslf4j.provider=ch.qos.logback.classic.spi.LogbackServiceProvider";

  /** One row: a case with the agent against one without. */
  private record Pair(String title, Case withAgent, Case baseline) {}

  private MicroBenchmarks() {}

  static void statements() {
    List<Pair> pairs = new ArrayList<>();
    disabled(pairs, "Log4j 2", "Log4j");
    disabled(pairs, "SLF4J over Log4j", "Slf4j");
    disabled(pairs, "Logback", "Slf4j", ON_LOGBACK);
    disabled(pairs, "JUL", "Jul");
    pairs.add(
        new Pair(
            "Log4j 2, two threads",
            Case.of("Log4j.concatenation").onTwoThreads(),
            Case.of("Log4j.guarded").onTwoThreads()));
    pairs.add(
        new Pair(
            "Three logger classes at one site",
            Case.of("Slf4j.concatenationMixed"),
            Case.of("Slf4j.guardedMixed")));
    compare(pairs, "Disabled statement", "Hand-written guard");
  }

  static void peers() {
    compare(
        Stream.of(
                "concatenation",
                "format",
                "costlyCall",
                "parameters",
                "supplier",
                "fluent",
                "alreadyBuilt",
                "enabled")
            .map(form -> new Pair(form, Case.of("Log4j." + form), Case.of("Log4j." + form)))
            .toList(),
        "Log4j 2 statement",
        "No agent");
  }

  static void tracing() {
    Case off = Case.of("Flow.tracedOff");
    compare(
        List.of(
            new Pair("Off, against hand-guarded flow calls", off, Case.of("Flow.guardedOff")),
            new Pair(
                "The same on two threads",
                off.onTwoThreads(),
                Case.of("Flow.guardedOff").onTwoThreads()),
            new Pair("Off, against unguarded flow calls", off, Case.of("Flow.byHandOff")),
            new Pair(
                "Off, against a plain @Around", off, Case.of("Flow.aroundOff").withStockWeaver()),
            new Pair(
                "Off, against jcabi @Loggable", off, Case.of("Flow.loggableOff").withStockWeaver()),
            new Pair(
                "On, to a file, against flow calls",
                Case.of("Flow.tracedPlain"),
                Case.of("Flow.byHandPlain")),
            new Pair(
                "The same with %M:%L",
                Case.of("Flow.tracedLocated"), Case.of("Flow.byHandLocated"))),
        "Traced method",
        "Peer");
  }

  private static void disabled(List<Pair> pairs, String backEnd, String type, String... flags) {
    for (String form :
        List.of("concatenation", "format", "boxing", "costlyCall", "concatenationInstance")) {
      String guard = form.endsWith("Instance") ? ".guardedInstance" : ".guarded";
      pairs.add(
          new Pair(
              backEnd + ", " + form,
              Case.of(type + "." + form, flags),
              Case.of(type + guard, flags)));
    }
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
