package io.lazylog.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs groups of benchmarks and prints a Markdown table for each. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Map<String, Runnable> groups = new LinkedHashMap<>();
    groups.put("libraries", WholeLibraries::levelOff);
    groups.put("changes", WholeLibraries::levelChanging);
    groups.put("switch", LevelSwitch::run);
    groups.put("statements", MicroBenchmarks::statements);

    groups.put("tracing", MicroBenchmarks::tracing);
    groups.put("location", Locations::run);
    groups.put("held", MicroBenchmarks::held);
    groups.put("startup", Programs::startup);
    groups.put("woven", Programs::wovenStartup);
    groups.put("scaling", Programs::scaling);
    groups.put("biojava", Programs::biojava);
    groups.put("scan", Programs::scan);
    groups.put("live", LiveTracing::run);
    groups.put("profile", Profiling::run);
    List<String> chosen = args.length == 0 ? List.copyOf(groups.keySet()) : List.of(args);
    if (!groups.keySet().containsAll(chosen)) {
      System.err.println(
          "usage: benchmarks/run [GROUP...], where the groups are " + groups.keySet());
      System.exit(2);
    }
    System.out.printf(
        "JDK %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : chosen) {
      System.out.printf("%n## %s%n%n", name);
      requireNonNull(groups.get(name)).run();
    }
  }
}
