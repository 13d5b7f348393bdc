package io.lazylog.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The text, level, logger, marker and context of flow events, and what chooses them. */
class EventsCompatibilityIT {
  private static final Program PROGRAM = Program.compile("compatibility/events", Libraries.LOG4J);

  @Test
  void eachKindOfEventOnLog4j() {
    String pattern = "%level|%logger|%marker|%M|%X{lazylog.depth}|%X{lazylog.durationMs}|%m";

    Run run = traced(PROGRAM).flags("-Dpattern=" + pattern).run("events.Basics").healthy();

    assertThat(run.lines().stream().map(line -> line.replaceAll("\\|\\d+\\.\\d{3}\\|", "|_|")))
        .containsExactly(
            "TRACE|events.Basics|ENTER[ FLOW ]|divideOrZero|0||Enter divideOrZero(a=1, b=0)",
            "TRACE|events.Basics|ENTER[ FLOW ]|check|1||Enter check(b=0)",
            "ERROR|events.Basics|THROWING[ EXCEPTION ]|check|1|_|"
                + "Throwing check: java.lang.ArithmeticException: zero",
            "ERROR|events.Basics|CATCHING[ EXCEPTION ]|divideOrZero|0||"
                + "Catching divideOrZero: java.lang.ArithmeticException: zero",
            "TRACE|events.Basics|EXIT[ FLOW ]|divideOrZero|0|_|Exit divideOrZero: 0 (_ ms)",
            "result 0");
  }

  @Test
  void eachKindOfEventOnSlf4j() {
    Run run =
        traced(PROGRAM.on(Libraries.LOGBACK))
            .flags("-Dlogback.configurationFile=" + PROGRAM.classes().resolve("markers.xml"))
            .run("events.Basics")
            .healthy();

    assertThat(run.lines().stream().map(line -> line.replaceAll("\\|\\d+\\.\\d{3}\\|", "|_|")))
        .containsExactly(
            "TRACE|ENTER [ FLOW ]|0||Enter divideOrZero(a=1, b=0)",
            "TRACE|ENTER [ FLOW ]|1||Enter check(b=0)",
            "ERROR|THROWING [ EXCEPTION ]|1|_|Throwing check: java.lang.ArithmeticException: zero",
            "ERROR|CATCHING [ EXCEPTION ]|0||"
                + "Catching divideOrZero: java.lang.ArithmeticException: zero",
            "TRACE|EXIT [ FLOW ]|0|_|Exit divideOrZero: 0 (_ ms)",
            "result 0");
  }

  @Test
  void eachKindOfEventOnJavaUtilLogging() {
    Run run =
        traced(PROGRAM.on())
            .flags("-Djava.util.logging.config.file=" + PROGRAM.classes().resolve("jul.properties"))
            .flags("-Duser.language=en")
            .run("events.Basics")
            .succeeded();

    assertThat(run.err().replaceAll("\\d+\\.\\d{3} ms", "_ ms").lines())
        .containsExactly(
            "FINER|events.Basics|Enter divideOrZero(a=1, b=0)",
            "FINER|events.Basics|Enter check(b=0)",
            "SEVERE|events.Basics|Throwing check: java.lang.ArithmeticException: zero",
            "SEVERE|events.Basics|Catching divideOrZero: java.lang.ArithmeticException: zero",
            "FINER|events.Basics|Exit divideOrZero: 0 (_ ms)");
  }

  @Test
  void eachAnnotationAndAttribute() {
    Run plain = PROGRAM.jvm(Jdk.current()).run("events.Annotated").healthy();
    Run run = traced(PROGRAM).flags("-Dpattern=%level %c{1} %m").run("events.Annotated").healthy();

    assertThat(run.linesStartingWith("caught")).hasSize(2).isEqualTo(plain.lines());
    assertThat(run.linesExcept("caught"))
        .containsExactly(
            "TRACE Annotated Enter Annotated(size=1)",
            "TRACE Annotated Exit Annotated (_ ms)",
            "TRACE Annotated Enter byItsType(value=***)",
            "TRACE Annotated Exit byItsType (_ ms)",
            "TRACE audit Enter renamed()",
            "TRACE audit Exit renamed (_ ms)",
            "TRACE Annotated Enter withoutValues(...)",
            "TRACE Annotated Exit withoutValues (_ ms)",
            "TRACE Annotated Enter redacted(number=***)",
            "TRACE Annotated Exit redacted: *** (_ ms)",
            "WARN Annotated Exit slow (_ ms)",
            "INFO Annotated Enter atOtherLevels()",
            "WARN Annotated Throwing atOtherLevels: java.lang.IllegalStateException: no",
            "TRACE Annotated Enter expectedToFail()",
            "TRACE Annotated Exit expectedToFail threw java.io.FileNotFoundException (_ ms)");
  }

  @Test
  void eachFormOfValueAndTheNoteOfDroppedEvents() {
    Run run = traced(PROGRAM, "maxEventsPerSecond=20").run("events.Values").succeeded();

    List<String> values =
        run.linesStartingWith("TRACE Enter show").stream()
            .map(line -> line.replaceAll(".*?value=(.*)\\)", "$1"))
            .map(value -> value.replaceAll("^java\\.util\\.\\S+@\\p{XDigit}+$", "class@identity"))
            .toList();
    assertThat(values)
        .containsExactly(
            "null",
            "byte[16]",
            "[1, 2]",
            "{password=***}",
            "Login[user=bob, password=***]",
            "a\\nb\\u001b {} %s",
            "<events.Values$Broken threw java.lang.IllegalStateException>",
            "class@identity");
    assertThat(run.lines())
        .anyMatch(line -> line.matches("WARN Capped often: dropped \\d+ events.*"));
  }

  @Test
  void aStoredAopXml() {
    Run run = traced(Program.compile("compatibility/aop", Libraries.LOG4J)).run("shop.Till");

    assertThat(run.healthy().lines())
        .containsExactly(
            "TRACE Enter sell(cents=1)",
            "TRACE Exit sell (_ ms)",
            "TRACE Enter book(cents=-2)",
            "TRACE Exit book (_ ms)",
            "TRACE Enter annotated()",
            "TRACE Exit annotated (_ ms)",
            "done");
  }

  private static Jvm traced(Program program, String... options) {
    return program.jvm(Jdk.current()).flags("-Dlevel=trace").agent(options);
  }
}
