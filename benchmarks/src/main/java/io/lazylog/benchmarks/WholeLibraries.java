package io.lazylog.benchmarks;

import static io.lazylog.benchmarks.Alternation.alternate;
import static io.lazylog.benchmarks.Alternation.compile;
import static io.lazylog.benchmarks.Alternation.jvm;
import static io.lazylog.benchmarks.Alternation.row;

import io.lazylog.benchmarks.Alternation.Sample;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A library that is traced as a whole while TRACE is off, against the same program with no agent.
 */
final class WholeLibraries {
  private static final String H2 = "com.h2database:h2:2.5.252";
  private static final String JACKSON = "com.fasterxml.jackson.core:jackson-databind:2.19.2";
  private static final String[] HEAP = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"};
  private static final int PAIRS = 5;

  private record Load(String title, String argument, String pattern) {}

  private static final List<Load> LOADS =
      List.of(
          new Load("H2", "sql", "org.h2..*"),
          new Load("Jackson", "json", "com.fasterxml.jackson..*"));

  private WholeLibraries() {}

  static void levelOff() {
    Program program = program();
    Map<String, Program> backEnds = new LinkedHashMap<>();
    backEnds.put("Log4j 2", program);
    backEnds.put("Logback", program.on(H2, JACKSON, Libraries.LOGBACK));
    backEnds.put("java.util.logging", program.on(H2, JACKSON));
    Table.header("Library traced, TRACE off", "With the agent", "No agent", "Ratio");
    backEnds.forEach(
        (backEnd, on) -> {
          for (Load load : LOADS) {
            List<List<Sample>> pair = pairs(on, load, "library.Rounds", load.argument());
            row(
                load.title() + " on " + backEnd + ", warm",
                "ms",
                pair.get(1),
                pair.get(0),
                sample -> sample.number(2));
            row(
                load.title() + " on " + backEnd + ", first round",
                "ms",
                pair.get(1),
                pair.get(0),
                sample -> sample.number(1));
          }
        });
  }

  /** The second logger is a traced class's, whose only hot method is called once for each row. */
  static void levelChanging() {
    Table.header("H2 traced, 100 level changes a second", "With the agent", "No agent", "Ratio");
    for (String logger : List.of("org.example", "org.h2.command.CommandContainer")) {
      List<List<Sample>> pair = pairs(program(), LOADS.get(0), "library.Rounds", "sql", logger);
      row(
          "Of " + logger + ", mean round",
          "ms",
          pair.get(1),
          pair.get(0),
          sample -> sample.number(3));
    }
  }

  private static Program program() {
    return compile("library", Libraries.resolve(H2, JACKSON, Libraries.LOG4J));
  }

  private static List<List<Sample>> pairs(Program program, Load load, String... arguments) {
    List<List<Sample>> pair =
        alternate(
            PAIRS,
            List.of(
                jvm(program).flags(HEAP).command(arguments),
                jvm(program).flags(HEAP).agent("trace=" + load.pattern()).command(arguments)));
    if (pair.stream().flatMap(List::stream).map(sample -> sample.words().get(0)).distinct().count()
        != 1) {
      throw new IllegalStateException("the results differ: " + pair);
    }
    return pair;
  }
}
