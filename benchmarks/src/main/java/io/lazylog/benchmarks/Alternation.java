package io.lazylog.benchmarks;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Runs whole programs in turns, with the JVM's default flags, so that drift in the machine hits all
 * alike.
 */
final class Alternation {
  /** One run: its wall time, and the words of its last line. */
  record Sample(double millis, List<String> words) {
    double number(int word) {
      return Double.parseDouble(words.get(word));
    }
  }

  private Alternation() {}

  static Program compile(String name, List<Path> libraries) {
    return Program.compile(
        Project.ROOT.resolve("benchmarks/src/programs").resolve(name),
        libraries,
        "-g",
        "--release",
        "17");
  }

  static Jvm jvm() {
    return new Jvm(Jdk.current()).withDefaultFlags();
  }

  static Jvm jvm(Program program) {
    return jvm()
        .classPath(List.of(program.classes()))
        .classPath(program.libraries())
        .classPath(List.of(Program.sources("logging-config")));
  }

  static List<List<String>> withoutAndWithAgent(Program program, String main) {
    return List.of(
        jvm(program).flags(Jmh.WARM_HEAP).command(main),
        jvm(program).flags(Jmh.WARM_HEAP).agent().command(main));
  }

  static List<List<Sample>> alternate(int rounds, List<List<String>> commands) {
    List<List<Sample>> samples =
        commands.stream().<List<Sample>>map(any -> new ArrayList<>()).toList();
    Path directory = Project.scratch("program");
    for (int turn = 0; turn < rounds * commands.size(); turn++) {
      long start = System.nanoTime();
      Run run = Run.of(commands.get(turn % commands.size()), Map.of(), directory);
      double millis = (System.nanoTime() - start) / 1e6;
      List<String> lines = run.healthy().lines();
      samples
          .get(turn % commands.size())
          .add(new Sample(millis, List.of(lines.get(lines.size() - 1).split("\\s+"))));
    }
    return samples;
  }

  static void row(
      String title,
      String unit,
      List<Sample> samples,
      List<Sample> baseline,
      ToDoubleFunction<Sample> figure) {
    double value = Table.median(samples.stream().mapToDouble(figure));
    double base = Table.median(baseline.stream().mapToDouble(figure));
    Table.row(
        title,
        Table.number(value) + " " + unit,
        Table.number(base) + " " + unit,
        Table.ratio(value, base));
  }
}
