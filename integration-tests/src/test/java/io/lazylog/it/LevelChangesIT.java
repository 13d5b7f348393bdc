package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.util.List;
import java.util.stream.Stream;

/**
 * The call after a change sees it, on another thread and in compiled code. SpringBootIT covers
 * Actuator.
 */
class LevelChangesIT {
  private static final String[] ON_LOG4J = {
    Libraries.LOG4J,
    Libraries.SLF4J,
    Libraries.log4j("log4j-slf4j2-impl"),
    Libraries.log4j("log4j-1.2-api")
  };
  private static final Program PROGRAM =
      Program.compile(
          "levels", Libraries.LOG4J, Libraries.LOGBACK, Libraries.log4j("log4j-1.2-api"));

  @OnEachJdk
  void log4j(Jdk jdk) {
    String file = Project.scratch("levels").resolve("log4j2.xml").toString();

    assertEachChangeIsSeen(
        compiling(PROGRAM.on(ON_LOG4J), jdk)
            .flags(
                "-Dlog4j2.configurationFile=" + file,
                "-Dlog4j2.disableJmx=false",
                "-Dlog4j1.compatibility=true")
            .run("levels.OnLog4j", file),
        11);
  }

  @OnEachJdk
  void logback(Jdk jdk) {
    assertEachChangeIsSeen(
        compiling(PROGRAM.on(Libraries.LOGBACK), jdk).run("levels.OnLogback", "logback.xml"), 8);
  }

  /** With {@code -Xbatch} a hot loop is compiled before it goes on. */
  private static Jvm compiling(Program program, Jdk jdk) {
    return program.jvm(jdk).withDefaultFlags().flags("-XX:-TieredCompilation", "-Xbatch").agent();
  }

  private static void assertEachChangeIsSeen(Run run, int ways) {
    assertThat(Stream.of(run.succeeded().out().split("--- ")).skip(1))
        .hasSize(ways)
        .allSatisfy(
            way ->
                assertThat(way.lines().skip(1))
                    .as(way)
                    .isEqualTo(
                        way.startsWith("no change")
                            ? List.of()
                            : List.of(
                                "TRACE Enter call(changed=true)", "DEBUG statement changed=true")));
  }
}
