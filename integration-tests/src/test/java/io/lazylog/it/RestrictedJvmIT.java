package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JVMs in which the agent cannot start as usual. */
class RestrictedJvmIT {
  @Test
  void withoutPermissionsItStepsAsideInOneLine() {
    Run run =
        Service.ANNOTATED
            .on()
            .jvm(Jdk.require(17))
            .flags("-Djava.security.manager")
            .agent()
            .run(Service.MAIN)
            .succeeded();

    assertThat(run.lines()).contains("orders 3");
    assertThat(run.err().lines().filter(line -> !line.startsWith("WARNING:")))
        .singleElement()
        .asString()
        .startsWith("[lazylog] the agent is off")
        .contains("AllPermission");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withPermissionsForItsJarAloneBothJobsWork(boolean onLogback) {
    String source =
"""
public class Main {
  static final %s;
  record Login(String user, String password) {}
  static String work() { System.out.println("eval"); return "w"; }
  @io.lazylog.Traced(level = io.lazylog.Traced.Level.WARN)
  static void check(Login login) { try { throw new Error("inner"); } catch (Error e) {} }
  public static void main(String[] args) {
    for (int i = 0; i < 200; i++) log.%s("a " + work());
    check(new Login("ann", "x"));
    try { System.setProperty("a", "b"); } catch (SecurityException e) { System.out.println("still confined"); }
  }
}"""
            .formatted(
                onLogback
                    ? "org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(\"quiet\")"
                    : "java.util.logging.Logger log = java.util.logging.Logger.getLogger(\"quiet\")",
                onLogback ? "trace" : "finest");
    // Logback itself needs these to start.
    String forLogback =
        "grant { permission java.util.PropertyPermission \"*\", \"read\"; permission java.io.FilePermission \"<<ALL FILES>>\", \"read\"; permission java.lang.RuntimePermission \"getenv.*\"; };";
    Path policy =
        Io.write(
            Project.scratch("policy").resolve("agent.policy"),
            "grant codeBase \"%s\" { permission java.security.AllPermission; };%s"
                .formatted(Project.AGENT.toUri(), onLogback ? forLogback : ""));

    Run run =
        (onLogback ? Program.ofSource(source, Libraries.LOGBACK) : Program.ofSource(source))
            .jvm(Jdk.require(17))
            .flags("-Djava.security.manager", "-Djava.security.policy=" + policy)
            .agent("report=skips.txt")
            .run("Main")
            .succeeded();

    assertThat(run.out() + run.err())
        .contains(
            "Enter check(login=Login[user=ann, password=***])", "Catching check", "still confined")
        .doesNotContain("eval", "[lazylog]");
    assertThat(Io.read(run.directory().resolve("skips.txt"))).contains("200  in all");
  }

  @Test
  void anAotCacheThatLinkedTheClassesIsReportedAndItsFixWorks() {
    Path directory = Project.scratch("aot");
    Program program = Service.ANNOTATED.on();
    List<Path> jar =
        List.of(Io.zip(directory.resolve("app.jar"), Io.entries("", program.classes())));
    List<Run> runs = new ArrayList<>();

    for (String linking : List.of("-XX:+AOTClassLinking", "-XX:-AOTClassLinking")) {
      Path cache = directory.resolve("app" + runs.size() + ".aot");
      new Jvm(Jdk.require(25))
          .classPath(jar)
          .flags("--add-modules=java.instrument", linking, "-XX:AOTCacheOutput=" + cache)
          .run(Service.MAIN)
          .succeeded();
      runs.add(
          new Jvm(Jdk.require(25))
              .classPath(jar)
              .flags("-XX:AOTCache=" + cache)
              .agent()
              .run(Service.MAIN)
              .succeeded());
    }

    assertThat(runs.get(0).onlyMessage()).contains("AOT cache", "-XX:-AOTClassLinking");
    assertThat(runs.get(1).err()).contains("Throwing open").doesNotContain("[lazylog]");
  }
}
