package io.lazylog.it.woven;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Weave;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With no agent, woven code skips behind a facade what the agent would. */
class WovenFacadesIT {
  @OnEachJdk
  void homeMadeLoggersFareAsUnderTheAgent(Jdk jdk) {
    Program program = Program.compile("own-facades");
    List<String> woven = program.jvm(jdk).woven().run("facades.Main").succeeded().lines();

    assertThat(woven)
        .contains("eval an atomic flag 0")
        .isEqualTo(program.jvm(jdk).agent().run("facades.Main").succeeded().lines());
  }

  @OnEachJdk
  void librariesFacadesFollowALevelChange(Jdk jdk) {
    Program program =
        Program.ofSource(
            """
            import io.netty.util.internal.logging.*;
            public class Main {
              static final InternalLogger NETTY = InternalLoggerFactory.getInstance("app");
              static final io.vertx.core.internal.logging.Logger VERTX = io.vertx.core.internal.logging.LoggerFactory.getLogger("app");
              static String describe(String state) { System.out.println("evaluated " + state); return state; }
              static void work(String state) {
                NETTY.trace("netty is " + describe(state));
                VERTX.trace("vertx is " + describe(state));
              }
              public static void main(String[] args) {
                for (int i = 0; i < 100; i++) work("off");
                ((ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("app")).setLevel(ch.qos.logback.classic.Level.TRACE);
                work("on");
              }
            }""",
            "io.vertx:vertx-core:5.2.3",
            Libraries.LOGBACK);
    Run run = program.jvm(jdk).woven().run("Main").healthy();

    assertThat(run.linesStartingWith("evaluated")).containsExactly("evaluated on", "evaluated on");
    assertThat(run.out()).contains("netty is on", "vertx is on");
  }

  @OnEachJdk
  void onlyTheCallsThatMayInitialiseAClassRun(Jdk jdk) {
    Program program =
        Program.ofSource(
            """
            public class Main {
              static class Settings { static boolean debug; static { System.out.println("settings"); } }
              static class Log {
                static { System.out.println("log"); for (int i = 0; i < 40; i++) early(i); }
                static void debug(String text) { if (Settings.debug) System.out.println(text); }
              }
              static void early(int i) { Log.debug("early " + i); }
              static int describe(int i) { System.out.println("evaluated " + i); return i; }
              public static void main(String[] args) {
                for (int i = 0; i < 100; i++) {
                  Log.debug("call " + describe(i));
                  Settings.debug = i == 98;
                }
              }
            }""");
    List<String> lines = program.jvm(jdk).woven().run("Main").healthy().lines();

    // Since Java 22 it takes one call for each class.
    assertThat(lines)
        .filteredOn(line -> !line.equals("evaluated 1"))
        .containsExactly("evaluated 0", "log", "settings", "evaluated 99", "call 99");
  }

  @OnEachJdk
  void anEventLoopComesToSkipBehindSuchAClassToo(Jdk jdk) {
    Program program =
        Program.ofSource(
            """
            public class Main {
              static class Log {
                static boolean on;
                static { System.out.println("log on " + Thread.currentThread().getName()); }
                static void debug(String text) { if (on) System.out.println(text); }
              }
              static int calls;
              static int describe() { calls++; return 0; }
              public static void main(String[] args) {
                new io.netty.util.concurrent.FastThreadLocalThread(() -> {
                  for (int i = 0; i < 2000; i++) {
                    int before = calls;
                    Log.debug("call " + describe());
                    if (calls == before) { System.out.println("skipped"); return; }
                    java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                  }
                }, "loop").start();
              }
            }""",
            "io.netty:netty-common:4.2.21.Final");

    assertThat(program.jvm(jdk).woven().run("Main").healthy().lines())
        .containsExactly("log on loop", "skipped");
  }

  @Test
  void theSummarySaysHowManyStatementsDependOnALogger() {
    Program program =
        Program.ofSource(
            """
            public class Main {
              interface Journal { boolean isDebugEnabled(); void debug(String text); }
              static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("app");
              static String describe() { System.out.println("described"); return "it"; }
              public static void main(String[] args) {
                Journal journal = new Journal() {
                  public boolean isDebugEnabled() { return LOG.isLoggable(java.util.logging.Level.FINE); }
                  public void debug(String text) { LOG.fine("journal: " + text); }
                };
                journal.debug("about " + describe());
              }
            }""");
    Path output = Project.scratch("output");
    assertThat(Weave.run("-o", output, program.classes()).healthy().out())
        .contains(" 2 deferred", "1 deferred statement is behind a facade");

    Jvm woven = new Jvm(Jdk.current()).classPath(List.of(output, Project.RUNTIME));
    assertThat(woven.run("Main").healthy().lines()).isEmpty();
    assertThat(woven.agent().run("Main").healthy().lines()).isEmpty();
  }
}
