package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a library's level check and its log path disagree, the log follows the path. */
class LostEventsIT {
  private static final String JBOSS = "org.jboss.logging:jboss-logging:3.6.3.Final";
  private static final String JUL_ON_LOG4J = Libraries.log4j("log4j-jul");
  private static final String LOG4J_ON_SLF4J = Libraries.log4j("log4j-to-slf4j");
  private static final String LOG4J1_ON_SLF4J = "org.slf4j:log4j-over-slf4j:2.0.20";
  private static final String PATTERN = "-Dpattern=%level <%marker> %m";
  private static final String NEAR_MISS = "eval near miss";

  private static Runs log4j;
  private static Runs logback;

  @BeforeAll
  static void runEachProgramWithAndWithoutTheAgent() {
    Program program =
        Program.compile(
            "lost",
            Libraries.LOG4J,
            Libraries.LOGBACK,
            JBOSS,
            JUL_ON_LOG4J,
            LOG4J_ON_SLF4J,
            LOG4J1_ON_SLF4J);
    Program onLog4j =
        program.on(
            Libraries.LOG4J,
            Libraries.SLF4J,
            Libraries.log4j("log4j-slf4j2-impl"),
            Libraries.log4j("log4j-1.2-api"),
            JUL_ON_LOG4J,
            JBOSS);
    Program onLogback = program.on(Libraries.LOGBACK, LOG4J_ON_SLF4J, LOG4J1_ON_SLF4J);
    String[] bridges = {
      "-Djava.util.logging.manager=org.apache.logging.log4j.jul.LogManager",
      "-Dlog4j.jul.levelConverter=lost.OnLog4j$Quieter",
      "-Dorg.jboss.logging.provider=log4j"
    };

    log4j = Runs.of(() -> onLog4j.jvm(Jdk.current()).flags(bridges), "lost.OnLog4j");
    logback = Runs.of(() -> onLogback.jvm(Jdk.current()), "lost.OnLogback");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "protected log, DEBUG <> unchecked",
    "protected flow calls, FATAL <CATCHING[ EXCEPTION ]> Catching",
    "level converter, INFO <> named method",
    "stored builder, DEBUG <AUDIT> second use",
    "JBoss Logging on the Log4j 1 bridge, DEBUG <> accepted by a filter",
    "subclass declared safe, DEBUG <> enabled by the subclass",
    "marker copied to Log4j, INFO <REFUND[ MONEY ]> later"
  })
  void onLog4j(String scenario, String event) {
    log4j.assertSameLogAndNearMissSkipped(scenario, event);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "custom level, TRACE <> extra",
    "unknown level, ERROR <> refused",
    "builder on an overridden logMessage, WARN <> raised",
    "marker copied to SLF4J, INFO <REFUND [ MONEY ]> later",
    "builder on another thread, DEBUG <AUDIT> owner"
  })
  void onLogback(String scenario, String event) {
    logback.assertSameLogAndNearMissSkipped(scenario, event);
  }

  private record Runs(Run plain, Run lazy) {
    static Runs of(Supplier<Jvm> jvm, String main) {
      return new Runs(
          jvm.get().flags(PATTERN).run(main).succeeded(),
          jvm.get().flags(PATTERN).agent("safe=lost.*.Verbose").run(main).succeeded());
    }

    void assertSameLogAndNearMissSkipped(String scenario, String event) {
      List<String> without = linesOf(plain, scenario);
      assertThat(without).as("without the agent").contains(event, NEAR_MISS);
      assertThat(linesOf(lazy, scenario))
          .as("with the agent")
          .isEqualTo(without.stream().filter(line -> !line.equals(NEAR_MISS)).toList());
    }

    private static List<String> linesOf(Run run, String scenario) {
      return run.lines().stream()
          .dropWhile(line -> !line.equals("--- " + scenario))
          .skip(1)
          .takeWhile(line -> !line.startsWith("--- "))
          .toList();
    }
  }
}
