package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Started;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;

/** Located statements while the program changes around them. */
class LocatedChangesIT {
  private static final String OPTION = "location=changing.Statements";
  private static final String PATTERN = "-Dpattern=%level %M:%L %m";
  private static final Program PROGRAM =
      Program.compile("changing-places", Libraries.LOG4J, Libraries.LOGBACK);

  @ParameterizedTest
  @ValueSource(strings = {"Log4jChanges", "LogbackChanges", "JulChanges"})
  void levelsAndLayoutsAreFollowed(String main) {
    Supplier<Jvm> jvm = () -> PROGRAM.jvm(Jdk.current()).flags(PATTERN);
    Run plain = jvm.get().run("changing." + main).healthy();

    assertThat(plain.linesStartingWith("DEBUG").size() + plain.linesStartingWith("FINE").size())
        .isGreaterThanOrEqualTo(600);
    assertThat(jvm.get().agentAndWoven(OPTION).run("changing." + main).succeeded().out())
        .isEqualTo(plain.out());
  }

  @OnEachJdk
  void anExceptionMadeWhileAnArgumentIsRenderedHasTheSameStackTrace(Jdk jdk) {
    Run plain = PROGRAM.jvm(jdk).flags(PATTERN).run("changing.Traces").healthy();

    assertThat(plain.out()).contains("tryLogMessage", "callAppenders", "Logger.doLog");
    assertThat(PROGRAM.jvm(jdk).flags(PATTERN).agent(OPTION).run("changing.Traces").healthy().out())
        .isEqualTo(plain.out());
  }

  @Test
  void aRunningJvmTakesTheOptionAndGivesItUp() {
    try (Started target =
        PROGRAM.jvm(Jdk.current()).flags(PATTERN).attachable().start("changing.Asked")) {
      long walking = Long.parseLong(target.ask("bytes"));
      new Jvm(Jdk.current())
          .lazylog("attach", target.pid(), "--options", OPTION)
          .awaitEnd()
          .succeeded();
      long located = Long.parseLong(target.ask("bytes"));
      new Jvm(Jdk.current()).lazylog("detach", target.pid()).awaitEnd().succeeded();
      long detached = Long.parseLong(target.ask("bytes"));

      assertThat(located).isLessThan(walking / 2).isLessThan(detached / 2);
      assertThat(target.out().lines().filter(line -> !line.startsWith(">")).distinct())
          .singleElement()
          .asString()
          .matches("INFO onLog4j:\\d+ text");
      assertThat(target.err()).isEmpty();
    }
  }

  @Test
  void attachLeavesOutALoopThatWouldLoseItsLines() {
    Program program =
        Program.ofSource(
            """
            public class Main {
              public static void main(String[] args) throws Exception {
                var in = new java.io.BufferedReader(new java.io.InputStreamReader(System.in));
                while (in.readLine() != null) {
                  org.apache.logging.log4j.LogManager.getLogger("a").info("tick");
                }
              }
            }""",
            Libraries.LOG4J);
    try (Started target =
        program.jvm(Jdk.current()).flags("-Dpattern=> %F:%L").attachable().start("Main")) {
      assertThat(target.ask("")).isEqualTo("Main.java:5");
      Run attach =
          new Jvm(Jdk.current())
              .lazylog("attach", target.pid(), "--options", "location=Main")
              .awaitEnd();

      assertThat(attach.succeeded().err()).contains("Main stays as it is");
      assertThat(target.ask("")).isEqualTo("Main.java:5");
    }
  }

  @Test
  void anAsynchronousAppenderOfLog4jIsSparedItsWalk() {
    Path configuration =
        Io.write(
            Project.scratch("async").resolve("log4j2.xml"),
            """
            <Configuration>
              <Appenders>
                <Console name="out"><PatternLayout pattern="%level %M:%L %m%n"/></Console>
                <Async name="queue" includeLocation="true"><AppenderRef ref="out"/></Async>
              </Appenders>
              <Loggers><Root level="info"><AppenderRef ref="queue"/></Root></Loggers>
            </Configuration>""");
    List<Long> bytes = new ArrayList<>();
    Set<String> lines = new HashSet<>();
    for (String option : List.of("defer=off", OPTION)) {
      try (Started target =
          PROGRAM
              .jvm(Jdk.current())
              .flags("-Dlog4j2.configurationFile=" + configuration)
              .agent(option)
              .start("changing.Asked")) {
        bytes.add(Long.parseLong(target.ask("bytes")));
        target
            .awaitOutput(" text")
            .out()
            .lines()
            .filter(line -> line.endsWith(" text"))
            .forEach(lines::add);
      }
    }
    assertThat(bytes.get(1)).isLessThan(bytes.get(0) / 2);
    assertThat(lines).singleElement().asString().matches("INFO onLog4j:\\d+ text");
  }

  @Test
  void onceALoggerClassIsMockedABusyStatementIsMadeOnItsOwnLogger() {
    String mockito = "org.mockito:mockito-core:5.24.0";
    Program program =
        Program.ofSource(
            """
            import java.util.logging.*;
            public class Main {
              static final Logger LOG = Logger.getLogger("app");
              static boolean isOnTwin;
              static void statement() { LOG.info("text"); }
              public static void main(String[] args) {
                LOG.setUseParentHandlers(false);
                LOG.setFilter(record -> {
                  isOnTwin = StackWalker.getInstance().walk(frames -> frames.anyMatch(f -> f.getClassName().contains("Twins")));
                  return true;
                });
                for (int i = 0; i < 200; i++) statement();
                System.out.println(isOnTwin);
                org.mockito.Mockito.mock(Logger.class);
                statement();
                System.out.println(isOnTwin);
              }
            }""",
            mockito);
    Jvm jvm = program.jvm(Jdk.current()).agent("location=Main");

    assertThat(jvm.flags("-javaagent:" + Libraries.jar(mockito)).run("Main").succeeded().lines())
        .containsExactly("true", "false");
  }

  @Test
  void aPatternThatMatchesNothingGetsALine() {
    Run run = PROGRAM.jvm(Jdk.current()).agent("location=true").run("changing.Traces");

    assertThat(run.succeeded().onlyMessage()).contains("location=true matched no log statement");
  }

  @ParameterizedTest
  @ValueSource(ints = {Opcodes.V1_4, Opcodes.V1_6})
  void anOldClassFileIsLocatedToo(int version) {
    Program old = new Program(OldClassFile.write(version), Libraries.resolve(Libraries.LOG4J));
    Run run =
        old.jvm(Jdk.current())
            .flags(PATTERN, "-Dlevel=debug")
            .agent("location=Old", "verbose=true")
            .run("Old")
            .succeeded();

    assertThat(run.linesStartingWith("DEBUG"))
        .containsExactly("DEBUG main:-1 w", "DEBUG main:-1 w");
    assertThat(run.err()).contains("located Old.class Old.main").doesNotContain("location=");
  }

  @Test
  void aLocatedFacadeIsStillSkippedAndTraced() {
    Program program =
        Program.ofSource(
            """
            public class Main {
              interface Log { void debug(String text); }
              static final class OnLog4j implements Log {
                final org.apache.logging.log4j.Logger log = org.apache.logging.log4j.LogManager.getLogger("a");
                public void debug(String text) { log.debug(text); }
              }
              static final Log LOG = new OnLog4j();
              static String text() { System.out.println("eval"); return "text"; }
              @io.lazylog.Traced(level = io.lazylog.Traced.Level.INFO)
              static void work() {
                LOG.debug(text());
                java.util.logging.Logger.getGlobal().fine("off");
              }
              public static void main(String[] args) { work(); }
            }""",
            Libraries.LOG4J);
    Run run = program.jvm(Jdk.current()).agentAndWoven("defer=all", "location=Main").run("Main");

    assertThat(run.healthy().lines()).containsExactly("INFO Enter work()", "INFO Exit work (_ ms)");
  }

  @Test
  void withoutTheOptionNoneOfItsClassesIsLoaded() {
    String ofTheOption = "(?s).*io\\.lazylog\\S*(\\.locate\\.|Twin|LocatedCall|AdapterHook).*";
    Supplier<Jvm> jvm = () -> PROGRAM.jvm(Jdk.current()).flags("-verbose:class");

    assertThat(jvm.get().agent(OPTION).run("changing.Traces").succeeded().lines())
        .anyMatch(line -> line.matches(ofTheOption));
    assertThat(jvm.get().agent().run("changing.Traces").succeeded().lines())
        .noneMatch(line -> line.matches(ofTheOption));
  }
}
