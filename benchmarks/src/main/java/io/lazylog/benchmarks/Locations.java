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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one statement costs under 100 frames, with the option {@code location} and without. */
final class Locations {
  private static final int FORKS = 3;
  private static final String PLAIN = "no location";
  private static final String DISABLED = "disabled";

  private Locations() {}

  static void run() {
    Program turns = compile("location", List.of());
    Table.header("Statement", "Cost", "Against no location, or disabled, without the option");
    LoggingStack.ALL.forEach(stack -> measure(stack, turns));
  }

  private static void measure(LoggingStack stack, Program turns) {
    // The option names the class Located, and the agent leaves Walking alone.
    Map<String, String> variants = new LinkedHashMap<>();
    variants.put(PLAIN, "Walking=" + stack.compile("Walking", stack.on(), ""));
    variants.put(
        "no location, with the option", "Located=" + stack.compile("Located", stack.on(), ""));
    variants.put(
        "location, with the option", "Located=" + stack.compile("Located", stack.on(), PLACE));
    variants.put("location", "Walking=" + stack.compile("Walking", stack.on(), PLACE));
    if (stack.equals(LoggingStack.LOG4J)) {
      variants.put("location, woven by log4j-transform", "Walking=" + transformed(stack));
    }
    if (stack.title().equals("Logback")) {
      // What its layout takes for any name and number, with no walk and no lazylog.
      variants.put(
          "two other fields", "Walking=" + stack.compile("Walking", stack.on(), "%c:%lsn "));
    }
    variants.put(DISABLED, "Walking=" + stack.compile("Walking", stack.off(), PLACE));
    variants.put(
        DISABLED + ", with the option", "Located=" + stack.compile("Located", stack.off(), PLACE));
    List<String> command =
        jvm()
            .classPath(List.of(turns.classes()))
            .flags(Jmh.WARM_HEAP)
            .agent("include=Located", "location=Located")
            .command("location.Turns", Jvm.join(stack.libraries()));
    command.addAll(variants.values());
    List<Sample> forks = alternate(FORKS, List.of(command)).get(0);

    List<String> names = new ArrayList<>(variants.keySet());
    for (int i = 0; i < names.size(); i++) {
      int word = 2 * i;
      int baseline = 2 * names.indexOf(names.get(i).startsWith(DISABLED) ? DISABLED : PLAIN);
      Cost cost =
          new Cost(
              Table.median(forks.stream().mapToDouble(fork -> fork.number(word))),
              Table.median(forks.stream().mapToDouble(fork -> fork.number(word + 1))));
      double ratio =
          Table.median(
              forks.stream().mapToDouble(fork -> fork.number(word) / fork.number(baseline)));
      Table.row(stack.title() + ", " + names.get(i), cost, Table.ratio(ratio, 1));
    }
  }

  private static Path transformed(LoggingStack stack) {
    Path classes = stack.compile("Walking", stack.on(), PLACE);
    jvm(compile(
            "transform",
            Libraries.resolve("org.apache.logging.log4j:log4j-weaver:0.2.0", Libraries.LOG4J)))
        .classPath(List.of(classes))
        .run("transform.Transform", classes.toString(), "Walking.class")
        .succeeded();
    return classes;
  }
}
