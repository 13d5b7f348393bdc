package io.lazylog.benchmarks;

import static io.lazylog.benchmarks.Alternation.alternate;
import static io.lazylog.benchmarks.Alternation.row;
import static io.lazylog.benchmarks.Alternation.withoutAndWithAgent;

import io.lazylog.benchmarks.Alternation.Sample;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What it takes to switch the root level while 3,000 statements of 300 loggers are hot. */
final class LevelSwitch {
  private static final int LOGGERS = 300;
  private static final int STATEMENTS_EACH = 10;

  /** Prints the median and the longest time to switch on, and the median to switch off. */
  private static final String MAIN =
      """
      public class Main {
        static final java.util.function.IntConsumer[] ALL = {INSTANCES};

        static double millisToSet(String level) {
          long start = System.nanoTime();
          SET_LEVEL;
          return (System.nanoTime() - start) / 1e6;
        }

        public static void main(String[] args) throws Exception {
          REMOVE_APPENDERS;
          millisToSet("INFO");
          Thread worker = new Thread(() -> {
            for (int i = 0; ; i++) {
              for (var each : ALL) each.accept(i);
            }
          });
          worker.setDaemon(true);
          worker.start();
          double[] on = new double[5];
          double[] off = new double[5];
          for (int i = 0; i < on.length; i++) {
            Thread.sleep(4000);
            on[i] = millisToSet("DEBUG");
            Thread.sleep(200);
            off[i] = millisToSet("INFO");
          }
          java.util.Arrays.sort(on);
          java.util.Arrays.sort(off);
          System.out.println(on[2] + " " + on[4] + " " + off[2]);
        }
      }
      """;

  private static final String LOGGING_CLASS =
      """
      class NAME implements java.util.function.IntConsumer {
        static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger("app.NAME");

        public void accept(int x) { BODY }
      }
      """;

  private LevelSwitch() {}

  static void run() {
    Table.header("3,000 hot statements in 300 loggers", "With the agent", "No agent", "Ratio");
    String logback =
        "((ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger(\"ROOT\"))";
    measure(
        "Logback",
        logback + ".setLevel(ch.qos.logback.classic.Level.valueOf(level))",
        logback + ".detachAndStopAllAppenders()",
        Libraries.LOGBACK);
    String configurator = "org.apache.logging.log4j.core.config.Configurator";
    measure(
        "Log4j 2",
        configurator + ".setRootLevel(org.apache.logging.log4j.Level.valueOf(level))",
        "var root = (org.apache.logging.log4j.core.Logger)"
            + " org.apache.logging.log4j.LogManager.getRootLogger();"
            + " java.util.List.copyOf(root.getAppenders().values()).forEach(root::removeAppender)",
        Libraries.LOG4J,
        Libraries.log4j("log4j-slf4j2-impl"));
  }

  private static void measure(
      String backEnd, String setLevel, String removeAppenders, String... libraries) {
    String body = "log.debug(\"x\" + x);".repeat(STATEMENTS_EACH);
    Path sources = Project.scratch("generated");
    Io.write(
        sources.resolve("Main.java"),
        MAIN.replace("INSTANCES", forEachLogger(i -> "new C" + i + "(),"))
                .replace("SET_LEVEL", setLevel)
                .replace("REMOVE_APPENDERS", removeAppenders)
            + forEachLogger(i -> LOGGING_CLASS.replace("NAME", "C" + i).replace("BODY", body)));
    Program program = Program.compile(sources, Libraries.resolve(libraries), "--release", "17");
    List<List<Sample>> pair = alternate(3, withoutAndWithAgent(program, "Main"));
    List<String> titles = List.of("DEBUG on", "DEBUG on, longest of five", "DEBUG off");
    for (int i = 0; i < titles.size(); i++) {
      int word = i;
      row(backEnd + ", " + titles.get(i), "ms", pair.get(1), pair.get(0), run -> run.number(word));
    }
  }

  private static String forEachLogger(IntFunction<String> text) {
    return IntStream.range(0, LOGGERS).mapToObj(text).collect(Collectors.joining());
  }
}
