package io.lazylog.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.util.List;

/**
 * Classes as {@code weave} stored them, on today's run time. They were made from the sources beside
 * them, and must never be made again.
 */
class WovenCompatibilityIT {
  private static final List<String> FORMATS = List.of("format-1", "format-2");
  private static final List<String> EXCEPTIONS =
      List.of(
          "WARN Throwing decline: java.lang.IllegalStateException: declined",
          "ERROR Catching pay: java.lang.IllegalStateException: declined");

  /** Its level lies in a list, whose fields only the agent may read. */
  private static final String UNREAD_FACADE = "stored.Main$Diary are not skipped";

  private static Jvm jvm(String format, Jdk jdk) {
    return stored(format).jvm(jdk).classPath(List.of(Project.RUNTIME));
  }

  private static Program stored(String format) {
    return new Program(
        Program.sources("compatibility/woven/" + format),
        Libraries.resolve(
            Libraries.LOG4J,
            Libraries.SLF4J,
            Libraries.log4j("log4j-slf4j2-impl"),
            "org.apache.groovy:groovy:4.0.32"));
  }

  @OnEachJdk(also = 21)
  void eachFormatSkipsAndCounts(Jdk jdk) {
    FORMATS.forEach(format -> skipsAndCounts(format, jdk));
  }

  private static void skipsAndCounts(String format, Jdk jdk) {
    Run run = jvm(format, jdk).flags("-Dlazylog.report=skips.json").run("stored.Main").succeeded();

    assertThat(run.onlyMessage()).contains(UNREAD_FACADE);
    assertThat(run.linesExcept("eval facade")).isEqualTo(EXCEPTIONS);
    assertThat(Io.json(Io.read(run.directory().resolve("skips.json"))).findValuesAsText("line"))
        .contains("9", "55", "56", "57", "58", "59", "6");
    assertThat(jvm(format, jdk).agent().run("stored.Main").healthy().lines()).isEqualTo(EXCEPTIONS);
  }

  @OnEachJdk
  void aStoredScopeHoldsItsEvents(Jdk jdk) {
    assertThat(jvm("format-3", jdk).run("stored.Scoped").healthy().lines())
        .hasSize(3)
        .startsWith("TRACE serving 2", "ERROR failed");
  }

  @OnEachJdk
  void format3Locates(Jdk jdk) {
    Run run = jvm("format-3", jdk).flags("-Dpattern=%M:%L %m").run("stored.Located").healthy();

    assertThat(run.lines().stream().distinct())
        .containsExactly("main:16 fluent", "main:18 plain", "spared");
  }

  @OnEachJdk(also = 21)
  void eachFormatLogsAndTraces(Jdk jdk) {
    FORMATS.forEach(format -> logsAndTraces(format, jdk));
  }

  private static void logsAndTraces(String format, Jdk jdk) {
    Run run = jvm(format, jdk).flags("-Dlevel=trace", "-Dloud=true").run("stored.Main").succeeded();

    assertThat(run.onlyMessage()).contains(UNREAD_FACADE);
    assertThat(run.linesExcept("eval"))
        .containsExactly(
            "DEBUG static",
            "DEBUG instance",
            "DEBUG fluent",
            "DEBUG slf4j",
            "note wrapper",
            "TRACE Enter run(times=1)",
            "DEBUG legacy",
            "TRACE Exit run (_ ms)",
            "DEBUG script",
            "TRACE Enter pay(customer=ann, card=***, count=1, cents=2)",
            "TRACE Enter decline()",
            EXCEPTIONS.get(0),
            EXCEPTIONS.get(1),
            "TRACE Exit pay: -1 (_ ms)",
            "TRACE Enter inner(value=text)",
            "TRACE Exit inner (_ ms)",
            "TRACE Enter inner(value=vase)",
            "TRACE Exit inner (_ ms)");
  }
}
