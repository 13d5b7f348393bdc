package io.lazylog.benchmarks;

import static java.util.Objects.requireNonNull;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures JMH methods in turn, fork by fork, so that drift in the machine hits all alike. */
final class Jmh {
  /**
   * In a virtual machine the first touch of a page can cost more than the code that allocates it.
   */
  static final String[] WARM_HEAP = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"};

  private static final int FORKS = 3;
  private static final Path LOGS = Project.scratch("logs");

  /** A method such as {@code Log4j.guarded}, with the flags of its forks. */
  record Case(String method, List<String> flags) {
    static Case of(String method, String... flags) {
      return new Case(method, List.of(flags));
    }

    Case withAgent() {
      return with("-javaagent:" + Project.AGENT);
    }

    Case withStockWeaver() {
      return with("-javaagent:" + Libraries.jar("org.aspectj:aspectjweaver:1.9.27"))
          .with("-Dorg.aspectj.weaver.loadtime.configuration=stock-weaver.xml");
    }

    Case with(String flag) {
      return new Case(method, Stream.concat(flags.stream(), Stream.of(flag)).toList());
    }
  }

  /** Per call. */
  record Cost(double nanos, double bytes) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s ns, %,.0f B", Table.number(nanos), bytes);
    }
  }

  private Jmh() {}

  /** Returns the median fork of each case, in order. */
  static List<Cost> measure(List<Case> cases) {
    List<List<Cost>> forks = cases.stream().<List<Cost>>map(any -> new ArrayList<>()).toList();
    for (int turn = 0; turn < FORKS * cases.size(); turn++) {
      forks.get(turn % cases.size()).add(fork(cases.get(turn % cases.size())));
    }
    return forks.stream()
        .map(
            costs ->
                new Cost(
                    Table.median(costs.stream().mapToDouble(Cost::nanos)),
                    Table.median(costs.stream().mapToDouble(Cost::bytes))))
        .toList();
  }

  private static Cost fork(Case benchmark) {
    // Writing events goes through far more code, which takes longer to compile.
    boolean writes = benchmark.method().matches(".*(enabled|Plain|Located)");
    TimeValue iteration = TimeValue.milliseconds(writes ? 800 : 200);
    List<String> flags =
        new ArrayList<>(
            List.of(
                "-Dlogs=" + LOGS,
                "-Dlog4j2.configurationFile=forks-log4j2.xml",
                "-Dslf4j.internal.verbosity=WARN",
                "-Dslf4j.provider=" + MicroBenchmarks.ON_LOG4J));
    flags.addAll(List.of(WARM_HEAP));
    flags.addAll(benchmark.flags());
    Options options =
        new OptionsBuilder()
            .include("\\." + Pattern.quote(benchmark.method()) + "$")
            .jvmArgs(flags.toArray(String[]::new))
            .forks(1)
            .warmupIterations(4)
            .warmupTime(iteration)
            .measurementIterations(3)
            .measurementTime(iteration)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult result = Io.get(() -> new Runner(options).runSingle());
    Io.filesUnder(LOGS).forEach(log -> Io.write(log, ""));
    return new Cost(
        result.getPrimaryResult().getScore(),
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }
}
