package io.lazylog.it.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Started;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What belongs to a scope, what makes it fail, and its bounds. */
class ScopesIT {
  private static final String REACTOR = "io.projectreactor:reactor-core:3.7.19";

  private static final Program ON_LOGBACK =
      Program.compile("scopes", Libraries.LOGBACK, Libraries.LOG4J, REACTOR)
          .on(Libraries.LOGBACK, REACTOR);

  private static final Program ON_LOG4J =
      ON_LOGBACK.on(Libraries.LOG4J, Libraries.log4j("log4j-slf4j2-impl"), REACTOR);

  static Stream<Named<Program>> backEnds() {
    return Stream.of(Named.of("Logback", ON_LOGBACK), Named.of("Log4j", ON_LOG4J));
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void anInnerScopeAddsItsLoggersAndOnlyTheOutermostFails(Program program) {
    assertThat(lines(program.jvm(Jdk.current()).agentAndWoven(), "nested", "nested", "slow"))
        .containsExactly(
            "DEBUG outer",
            "DEBUG select",
            "ERROR second time",
            "WARN Failed nested(): scopes.Main logged an error",
            "DEBUG waiting",
            "WARN Failed slow(): it was slower than 20.000 ms");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void traceTakesInEntriesAndExits(Program program) {
    assertThat(lines(program.jvm(Jdk.current()).agent(), "traced", "traced"))
        .containsExactly(
            "TRACE Enter traced()",
            "TRACE Enter add(a=1, b=1)",
            "TRACE Exit add: 2",
            "ERROR Throwing traced: java.lang.IllegalStateException: too much",
            "WARN Failed traced(): it threw java.lang.IllegalStateException: too much",
            "caught java.lang.IllegalStateException: too much");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void aHealthyCallNeitherLosesNorGainsALine(Program program) {
    assertThat(lines(program.jvm(Jdk.current()).agent(), "eitherOr", "oddValues"))
        .containsExactly("WARN in short");
  }

  @Test
  void aFailureSaysWhereItCouldNotSee() {
    assertThat(lines(ON_LOGBACK.jvm(Jdk.current()).agent(), "eitherOrFails"))
        .last()
        .asString()
        .contains("nothing to hold", "the level had to stay off at scopes.Main.eitherOr:");
  }

  @Test
  void heldEventsLeaveRoomInAQueueForTheProgramsOwn() {
    List<String> lines =
        lines(
            ON_LOG4J
                .jvm(Jdk.current())
                .flags("-Dlog4j2.configurationFile=queue-log4j2.xml")
                .agent(),
            "stalled");
    assertThat(Collections.frequency(lines, "ERROR own")).isEqualTo(3);
    assertThat(lines)
        .last()
        .asString()
        .endsWith("dropped 900 events (an asynchronous queue was full)");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void filtersApplyAlsoAfterAReconfigurationAndAThresholdIsNamed(Program program) {
    Run run =
        program
            .jvm(Jdk.current())
            .agent()
            .flags(
                "-Dlogback.configurationFile=filters-logback.xml",
                "-Dlog4j2.configurationFile=filters-log4j2.xml")
            .run("scopes.Main", "filtered", "reconfigured");
    assertThat(run.linesExcept("WARN Failed"))
        .containsExactly(
            "DEBUG accepted",
            "DEBUG ordinary",
            "ERROR failed",
            "DEBUG accepted",
            "DEBUG before",
            "DEBUG ordinary",
            "ERROR failed");
    assertThat(run.onlyMessage()).contains("a threshold would drop them in the appender errors;");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void argumentsRunOnlyForChosenLoggersInsideAScope(Program program) {
    assertThat(lines(program.jvm(Jdk.current()).agent("defer=all"), "hot"))
        .filteredOn(line -> !line.startsWith("WARN"))
        .containsExactly(
            "evaluated 0",
            "DEBUG work counted",
            "ERROR hot",
            "DEBUG work counted",
            "ERROR hot",
            "evaluated 2");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void anOutcomeThatComesLaterDecides(Program program) {
    Run run =
        program
            .jvm(Jdk.current())
            .flags("-Xmx64m", "-Dpattern=%level %t %m")
            .agent()
            .run("scopes.Later$Caller");
    assertThat(withoutTimes(run))
        .containsExactly(
            "DEBUG main sent 2",
            "WARN other Failed future(id=2): it threw java.lang.Exception: late",
            "DEBUG main assembled",
            "DEBUG main try 1",
            "WARN main Failed mono(tries=1): it threw java.lang.ArithmeticException: / by zero",
            "DEBUG main try 2",
            "WARN main Failed mono(tries=2): it threw java.lang.ArithmeticException: / by zero");
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void aHeldEventHasNoPlaceRatherThanThatOfTheError(Program program) {
    assertThat(lines(program.jvm(Jdk.current()).flags("-Dpattern=%level %M").agent(), "hotScope"))
        .satisfiesExactly(
            held -> assertThat(held).matches("DEBUG \\??"),
            error -> assertThat(error).isEqualTo("ERROR hotScope"),
            line -> assertThat(line).matches("WARN \\??"));
  }

  @OnEachJdk(also = {8, 11})
  void theLastEventsAreKeptAndTheRestCounted(Jdk jdk) {
    String source =
        """
        public class Main {
          static final org.slf4j.Logger LOG = org.slf4j.LoggerFactory.getLogger("any");

          static void serve() {
            for (int i = 1; i <= 10; i++) {
              if (LOG.isDebugEnabled()) {
                LOG.debug(org.slf4j.MarkerFactory.getMarker("OWN"), "step {}", i);
              }
            }
            LOG.error("late");
          }

          public static void main(String[] args) {
            serve();
          }
        }
        """;
    Program program =
        Program.ofSource(source, Libraries.LOGBACK).on("ch.qos.logback:logback-classic:1.2.13");
    Run run = program.jvm(jdk).agent("debugOnFailure=Main#serve", "debugMaxEvents=2").run("Main");
    assertThat(withoutTimes(run))
        .containsExactly(
            "DEBUG step 9",
            "DEBUG step 10",
            "ERROR late",
            "WARN Failed serve(): any logged an error; dropped 8 events (debugMaxEvents=2)");
  }

  @Test
  void largeEventsCannotFillTheHeap() {
    List<String> lines = lines(ON_LOGBACK.jvm(Jdk.current()).flags("-Xmx96m").agent(), "large");
    assertThat(lines).hasSize(7).last().asString().endsWith("dropped 496 events (too much memory)");
  }

  @Test
  void anOutageIsCutShortAndEveryFailureIsCounted() {
    List<String> lines =
        lines(ON_LOG4J.jvm(Jdk.current()).agent("debugMaxFailuresPerSecond=1"), "outage");
    int written = Collections.frequency(lines, "DEBUG serving");
    int counted =
        Pattern.compile("dropped the events of (\\d+) failed")
            .matcher(String.join("\n", lines))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .sum();
    assertThat(Collections.frequency(lines, "ERROR down")).isEqualTo(1000);
    assertThat(written).isBetween(20, 200).isEqualTo(1000 - counted);
  }

  @Test
  void aPooledThreadKeepsNothingAndWorkOnAnotherIsNotHeld() {
    assertThat(lines(ON_LOGBACK.jvm(Jdk.current()).agent(), "pooled"))
        .filteredOn(line -> !line.startsWith("WARN"))
        .containsExactly("DEBUG own", "ERROR pooled", "ERROR no scope");
  }

  @OnEachJdk
  void virtualThreadsHaveAScopeEach(Jdk jdk) {
    assumeTrue(jdk.version() >= 21);
    assertThat(lines(ON_LOGBACK.jvm(jdk).agentAndWoven(), "virtual"))
        .containsExactly(
            "DEBUG asleep 777",
            "DEBUG awake 777",
            "WARN Failed sleeps(id=777): it threw java.lang.ArithmeticException: / by zero");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void attachBeginsItAndDetachLeavesTheBackEndAsItWas() {
    try (Started target = ON_LOGBACK.jvm(Jdk.current()).attachable().start("scopes.Main", "ask")) {
      assertThat(target.ask("")).contains("0");
      new Jvm(Jdk.current()).lazylog("attach", target.pid()).awaitEnd().succeeded();
      assertThat(target.ask("")).contains("1");
      new Jvm(Jdk.current()).lazylog("detach", target.pid()).awaitEnd().succeeded();
      assertThat(target.ask("")).contains("0");
      assertThat(target.out().lines().filter(line -> line.matches("(DEBUG|ERROR).*")))
          .containsExactly("ERROR down", "DEBUG serving", "ERROR down", "ERROR down");
    }
  }

  @Test
  void anotherBackEndGetsOneLine() {
    Run run =
        ON_LOGBACK
            .on("org.slf4j:slf4j-simple:2.0.17")
            .jvm(Jdk.current())
            .agent()
            .run("scopes.Main", "many", "many");
    assertThat(run.onlyMessage()).contains("it needs Log4j 2 or Logback", "SimpleLogger");
  }

  @Test
  void aFrameworksOwnLoggersGetOneLine() {
    Run run =
        ON_LOGBACK
            .jvm(Jdk.current())
            .agent("debugOnFailure=reactor.core.publisher.Mono#block")
            .run("scopes.Later$Caller");
    assertThat(run.onlyMessage()).contains("under reactor.core.publisher", "debugLoggers=");
  }

  private static List<String> lines(Jvm jvm, String... methods) {
    return withoutTimes(
        jvm.run(
            Stream.concat(Stream.of("scopes.Main"), Stream.of(methods)).toArray(String[]::new)));
  }

  private static List<String> withoutTimes(Run run) {
    assertThat(run.succeeded().err()).isEmpty();
    return run.lines().stream()
        .map(line -> line.replaceAll(" after [\\d.]+ ms| \\([\\d._]+ ms\\)", ""))
        .toList();
  }
}
