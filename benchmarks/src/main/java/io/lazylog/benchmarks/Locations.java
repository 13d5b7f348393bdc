package io.lazylog.benchmarks;

import static io.lazylog.benchmarks.Alternation.alternate;
import static io.lazylog.benchmarks.Alternation.compile;
import static io.lazylog.benchmarks.Alternation.jvm;
import static io.lazylog.benchmarks.LoggingStack.PLACE;

import io.lazylog.benchmarks.Alternation.Sample;
import io.lazylog.benchmarks.Jmh.Cost;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What one statement costs under 100 frames, with the option {@code location} and without. */
final class Locations {
  private static final int FORKS = 5;

  /** A loop of a cycle or two runs at half the speed if the JIT happens to place it badly. */
  private static final int COPIES_OF_DISABLED = 8;

  private Locations() {}

  static void run() {
    Program turns = compile("location", List.of());
    Table.header("Statement", "Cost", "Against the first of its kind");
    for (LoggingStack stack : LoggingStack.ALL) {
      measure(stack.title() + ", flushed", stack, turns, enabled(stack, true), 1);
      measure(stack.title() + ", buffered", stack, turns, enabled(stack, false), 1);
      Map<String, String> disabled = new LinkedHashMap<>();
      disabled.put("without the option", variant(stack, "Walking", stack.off(), PLACE, true));
      disabled.put("with the option", variant(stack, "Located", stack.off(), PLACE, true));
      measure(stack.title() + ", disabled", stack, turns, disabled, COPIES_OF_DISABLED);
    }
  }

  private static Map<String, String> enabled(LoggingStack stack, boolean flushes) {
    Map<String, String> variants = new LinkedHashMap<>();
    variants.put("no location", variant(stack, "Walking", stack.on(), "", flushes));
    variants.put(
        "no location, with the option", variant(stack, "Located", stack.on(), "", flushes));
    variants.put(
        "location, with the option", variant(stack, "Located", stack.on(), PLACE, flushes));
    variants.put("location", variant(stack, "Walking", stack.on(), PLACE, flushes));
    if (stack.equals(LoggingStack.LOG4J)) {
      variants.put("location, woven by log4j-transform", "Walking=" + transformed(stack, flushes));
    }
    if (stack.title().equals("Logback")) {
      // What its layout takes for any name and number, with no walk and no lazylog.
      variants.put("two other fields", variant(stack, "Walking", stack.on(), "%c:%lsn ", flushes));
    }
    return variants;
  }

  /** The option names the class Located, and the agent leaves Walking alone. */
  private static String variant(
      LoggingStack stack, String className, String statement, String fields, boolean flushes) {
    return className + "=" + stack.compile(className, statement, fields, flushes);
  }

  /** The first variant is the baseline. */
  private static void measure(
      String title, LoggingStack stack, Program turns, Map<String, String> variants, int copies) {
    List<String> command =
        jvm()
            .classPath(List.of(turns.classes()))
            .flags(Jmh.WARM_HEAP)
            .agent("include=Located", "location=Located")
            .command("location.Turns", Jvm.join(stack.libraries()));
    variants.values().forEach(variant -> command.addAll(Collections.nCopies(copies, variant)));
    List<Sample> forks = alternate(FORKS, List.of(command)).get(0);

    List<String> names = new ArrayList<>(variants.keySet());
    for (int i = 0; i < names.size(); i++) {
      int word = 2 * i * copies;
      Cost cost =
          new Cost(
              Table.median(forks.stream().mapToDouble(fork -> mean(fork, word, copies))),
              Table.median(forks.stream().mapToDouble(fork -> mean(fork, word + 1, copies))));
      double ratio =
          Table.median(
              forks.stream().mapToDouble(fork -> mean(fork, word, copies) / mean(fork, 0, copies)));
      Table.row(title + ", " + names.get(i), cost, Table.ratio(ratio, 1));
    }
  }

  private static double mean(Sample fork, int firstWord, int copies) {
    return IntStream.range(0, copies).mapToDouble(copy -> fork.number(firstWord + 2 * copy)).sum()
        / copies;
  }

  private static Path transformed(LoggingStack stack, boolean flushes) {
    Path classes = stack.compile("Walking", stack.on(), PLACE, flushes);
    jvm(compile(
            "transform",
            Libraries.resolve("org.apache.logging.log4j:log4j-weaver:0.2.0", Libraries.LOG4J)))
        .classPath(List.of(classes))
        .run("transform.Transform", classes.toString(), "Walking.class")
        .succeeded();
    return classes;
  }
}
