package io.lazylog.it.compatibility;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each option's name, default and effect. One run shows many options, to keep the JVMs few. */
class OptionsCompatibilityIT {
  private static final String MAIN = "inside.Main";
  private static final long MB = 1 << 20;
  private static final Program PROGRAM =
      Program.compile("compatibility/options", Libraries.LOG4J, "org.aspectj:aspectjrt:1.9.27")
          .on(Libraries.LOG4J);
  private static final List<String> EVERY_STATEMENT =
      List.of(
          "plain", "annotated", "listed", "iterator", "wrapper", "excluded", "outside", "filtered");

  /** Every option, with a value that is not its default. */
  private static final Map<String, String> EVERY_OPTION =
      Map.ofEntries(
          entry("include", "inside..*"),
          entry("exclude", "inside.Absent:*..*Excluded"),
          entry("config", PROGRAM.classes().resolve("extra-aop.xml").toString()),
          entry("aspects", "all"),
          entry("verbose", "true"),
          entry("defer", "all"),
          entry("eager", "inside.Statements.list*"),
          entry("guard", "inside.Statements.Audit.note/isEnabled"),
          entry("safe", "*..*OwnFilter"),
          entry("report", "out/skips.txt"),
          entry("trace", "inside.ChosenByOption"),
          entry("level", "info"),
          entry("exceptionLevel", "warn"),
          entry("indent", "true"),
          entry("maxEventsPerSecond", "4"),
          entry("timeline", "out/calls.json"),
          entry("timelineMaxMb", "1"),
          entry("secrets", "pin:token"),
          entry("maxValueLength", "40"),
          entry("maxElements", "2"),
          entry("maxDepth", "1"));

  enum Way {
    ARGUMENT,
    PROPERTY,
    ENVIRONMENT;

    Jvm give(Map<String, String> options, Jvm jvm) {
      if (this == ARGUMENT) {
        return jvm.agent(options.entrySet().stream().map(Object::toString).toArray(String[]::new));
      }
      options.forEach(
          (key, value) -> {
            if (this == PROPERTY) {
              jvm.flags("-Dlazylog." + key + "=" + value);
            } else {
              jvm.env("LAZYLOG_" + key.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT), value);
            }
          });
      return jvm.agent();
    }
  }

  @Test
  void defaults() {
    Run plain = jvm().run(MAIN).healthy();
    Run run = jvm().agent().run(MAIN).succeeded();

    assertThat(evaluated(plain)).isEqualTo(EVERY_STATEMENT);
    assertThat(evaluated(run)).containsExactly("annotated", "iterator", "wrapper", "filtered");
    assertThat(run.lines())
        .contains(
            "TRACE Enter inner()",
            "TRACE Enter words(password=***, passwd=***, secret=***, token=***, apiKey=***,"
                + " credential=***, authorization=***, pin=h)",
            "TRACE Enter text(value=" + "x".repeat(200) + "...)",
            "TRACE Enter elements(value=[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ...])",
            "TRACE Enter nested(value=[[[[...]]]])");
    assertThat(run.linesStartingWith("TRACE Enter often")).hasSize(200);
    assertThat(run.out()).doesNotContain("advised", "chosenByFile", "Enter recover");
    assertThat(run.onlyMessage()).contains("OwnFilter");
    assertThat(run.directory()).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void everyOptionTakesEffect(Way way) {
    Run run = way.give(EVERY_OPTION, jvm()).run(MAIN).succeeded();

    assertThat(evaluated(run))
        .as("defer, eager, guard, include, exclude and safe")
        .containsExactly("annotated", "listed", "excluded", "outside");
    assertThat(run.lines())
        .contains(
            "advised",
            "INFO Enter chosenByFile()",
            "INFO Enter recover()",
            "WARN   Throwing fail: java.lang.IllegalStateException: no",
            "WARN Catching recover: java.lang.IllegalStateException: no",
            "TRACE   Enter inner()",
            "TRACE Enter words(password=a, passwd=b, secret=c, token=***, apiKey=e,"
                + " credential=f, authorization=g, pin=***)",
            "TRACE Enter text(value=" + "x".repeat(40) + "...)",
            "TRACE Enter elements(value=[0, 1, ...])",
            "TRACE Enter nested(value=[[...]])");
    assertThat(run.linesStartingWith("TRACE Enter often")).hasSizeBetween(2, 199);
    assertThat(run.err()).as("verbose").contains("[lazylog] ", "extra-aop.xml");
    assertThat(run.directory().resolve("out/skips.txt")).content().contains("Statements.java");
    assertThat(sizeThenDelete(run.directory().resolve("out/calls.json"))).isBetween(MB / 2, MB);
  }

  @Test
  void defaultsThatShowOnlyBesideAnotherOption() {
    Run run =
        jvm().agent("trace=inside.ChosenByOption", "timeline=calls.json").run(MAIN).succeeded();

    assertThat(run.lines())
        .contains(
            "TRACE Enter recover()",
            "ERROR Throwing fail: java.lang.IllegalStateException: no",
            "ERROR Catching recover: java.lang.IllegalStateException: no");
    assertThat(sizeThenDelete(run.directory().resolve("calls.json"))).isBetween(63 * MB, 64 * MB);
  }

  @Test
  void anArgumentBeatsAPropertyWhichBeatsTheEnvironmentInAnyLetterCase() {
    Run run =
        jvm()
            .agent("DEFER=Off", "trace=inside.ChosenByOption", "secrets=none")
            .flags("-Dlazylog.defer=all", "-Dlazylog.LEVEL=Fatal")
            .env("LAZYLOG_DEFER", "auto")
            .env("LAZYLOG_LEVEL", "debug")
            .env("LAZYLOG_EXCEPTIONLEVEL", "OFF")
            .env("LAZYLOG_HOME", "is no option")
            .run(MAIN)
            .healthy();

    assertThat(evaluated(run)).isEqualTo(EVERY_STATEMENT);
    assertThat(run.out())
        .contains("FATAL Enter recover()", "words(password=a, passwd=b")
        .doesNotContain("Catching");
  }

  @Test
  void strictSkipsOnlyWhatIsShownToBeHarmless() {
    Run run =
        jvm()
            .agent(
                "defer=strict", "report=skips.txt", "aspects=own", "verbose=false", "indent=false")
            .run(MAIN)
            .succeeded();

    assertThat(evaluated(run)).isEqualTo(EVERY_STATEMENT);
    assertThat(run.directory().resolve("skips.txt")).content().contains(" 1  in all");
  }

  @ParameterizedTest
  @EnumSource
  void aBadOptionStopsTheJvmBeforeMainWithStatusTwo(Way way) {
    Run run = way.give(Map.of("deferr", "auto"), jvm()).run(MAIN);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.onlyMessage()).containsIgnoringCase("deferr");
    assertThat(run.out()).isEmpty();
  }

  private static Jvm jvm() {
    return PROGRAM.jvm(Jdk.current());
  }

  private static List<String> evaluated(Run run) {
    return run.linesStartingWith("evaluated ").stream().map(line -> line.split(" ")[1]).toList();
  }

  /** A full timeline is too large to keep with the other scratch files. */
  private static long sizeThenDelete(Path file) {
    return Io.get(
        () -> {
          long size = Files.size(file);
          Files.delete(file);
          return size;
        });
  }
}
