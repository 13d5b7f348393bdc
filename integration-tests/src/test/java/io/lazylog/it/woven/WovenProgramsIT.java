package io.lazylog.it.woven;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import io.lazylog.it.support.Weave;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Woven programs with no agent, and beside one. The tests of deferral, filters and flow events run
 * woven too.
 */
class WovenProgramsIT {
  private static final List<String> BOOT_LOG =
      List.of(
          "spring advice",
          "200 hello ann",
          "204",
          "spring advice",
          "TRACE greet Enter greet(name=bob)",
          "eval bob",
          "DEBUG greet greeting bob",
          "TRACE greet Exit greet: hello bob (_ ms)",
          "200 hello bob",
          "woven by spring-aspects false");

  /** Made on first use, as weaving it takes a while. */
  private static final class Boot {
    static final Path WOVEN =
        Weave.of(
            BootJar.of(
                Program.compile(
                    "boot",
                    BootJar.starter("webmvc"),
                    BootJar.starter("actuator"),
                    BootJar.starter("aspectj"),
                    "org.springframework:spring-aspects:7.1.0"),
                "com.acme.boot.Application"));
  }

  private static Jvm service(String... options) {
    return Service.ANNOTATED.jvm(Jdk.current()).woven(options);
  }

  @OnEachJdk
  void aBootJarDoesBothJobsAndFollowsALevelChange(Jdk jdk) {
    assertThat(new Jvm(jdk).run("-jar", Boot.WOVEN.toString()).healthy().linesExcept("WARN"))
        .isEqualTo(BOOT_LOG);
  }

  @Test
  void neitherWeaveNorTheAgentWeavesItAgain() {
    assertThat(Weave.of(Boot.WOVEN)).hasSameBinaryContentAs(Boot.WOVEN);
    assertThat(
            new Jvm(Jdk.current())
                .agent()
                .run("-jar", Boot.WOVEN.toString())
                .healthy()
                .linesExcept("WARN"))
        .isEqualTo(BOOT_LOG);
  }

  @OnEachJdk
  void underTheAgentItTakesTheAgentsOptions(Jdk jdk) {
    Run run =
        Service.ANNOTATED
            .jvm(jdk)
            .woven()
            .agent("indent=true", "report=skips.txt")
            .flags(Service.TRACE)
            .run(Service.MAIN)
            .healthy();
    assertThat(Service.events(run))
        .hasSameSizeAs(Service.EVENTS)
        .contains("TRACE   Enter add(a=1, b=2)");
    Run off =
        Service.ANNOTATED
            .jvm(jdk)
            .woven()
            .agent("report=skips.txt")
            .run(Service.MAIN, "log")
            .healthy();
    assertThat(Io.read(off.directory().resolve("skips.txt")))
        .contains("Main.java:13", " 1  in all");
  }

  @Test
  void aRunTimeThatWasCutDownSaysSoFirst() {
    Map<String, byte[]> entries =
        Io.get(
            () -> {
              try (FileSystem jar = FileSystems.newFileSystem(Project.RUNTIME)) {
                return Io.entries("", jar.getPath("/"));
              }
            });
    entries.keySet().removeIf(name -> name.contains("/bridge/"));
    Path minimised = Io.zip(Project.scratch("minimised").resolve("runtime.jar"), entries);
    Run run =
        new Jvm(Jdk.current())
            .classPath(
                List.of(
                    Weave.of(
                        Service.ANNOTATED.classes(),
                        "--class-path",
                        Jvm.join(Service.ANNOTATED.libraries())),
                    minimised))
            .classPath(Service.ANNOTATED.libraries())
            .run(Service.MAIN, "log")
            .succeeded();
    assertThat(run.err()).startsWith("[lazylog] part of lazylog-runtime is missing");
  }

  @Test
  void optionsComeFromPropertiesAndTheEnvironment() {
    Run run =
        service("timeline=calls.json", "report=skips.txt")
            .env("LAZYLOG_SECRETS", "price")
            .flags("-Dlazylog.trace=com..*")
            .run(Service.MAIN, "log")
            .succeeded();
    assertThat(run.onlyMessage()).contains("option 'trace' has no effect on woven classes");
    assertThat(Io.read(run.directory().resolve("skips.txt"))).contains("Main.java:13");
    assertThat(Io.json(Io.read(run.directory().resolve("calls.json"))).findValuesAsText("name"))
        .contains("com.acme.service.Orders.add");
    assertThat(
            service()
                .env("LAZYLOG_SECRETS", "price")
                .flags(Service.TRACE)
                .run(Service.MAIN)
                .healthy()
                .lines())
        .contains("TRACE Enter total(count=1, price=***)");
  }

  @Test
  void switchedOffOrWithABadOptionItRunsAsIfItWereNotWoven() {
    List<String> plain =
        Service.ANNOTATED.jvm(Jdk.current()).run(Service.MAIN, "log").healthy().lines();
    Run bad = service("indent=yes").run(Service.MAIN, "log").succeeded();

    assertThat(
            service()
                .flags("-Dlazylog.defer=off", "-Dlazylog.tracing=off")
                .run(Service.MAIN, "log")
                .healthy()
                .lines())
        .contains("eval")
        .isEqualTo(plain);
    assertThat(bad.lines()).isEqualTo(plain);
    assertThat(bad.onlyMessage()).contains("'indent'", "run as if they were not");
  }

  @Test
  void aRunTimeThatIsTooOldSaysSoAndLetsTheProgramRun() {
    Path woven = Weave.of(Service.ANNOTATED.classes());
    Map<String, byte[]> classes = Io.entries("", woven);
    classes.forEach(
        (name, bytes) ->
            Io.write(
                woven.resolve(name),
                new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("OPEN$2", "NOVA$9")
                    .replace("MAY_LOG$2", "MAY_NEW$9")
                    .getBytes(StandardCharsets.ISO_8859_1)));
    Run run =
        new Program(woven, Service.ANNOTATED.libraries())
            .jvm(Jdk.current())
            .classPath(List.of(Project.RUNTIME))
            .run(Service.MAIN, "log")
            .succeeded();

    assertThat(run.lines())
        .isEqualTo(Service.ANNOTATED.jvm(Jdk.current()).run(Service.MAIN, "log").lines());
    assertThat(run.onlyMessage()).contains("format 9", "up to format 3");
  }

  @OnEachJdk
  void aLoaderThatCarriesTheRunTimeIsCollectedWhileItsThreadLives(Jdk jdk) {
    Path application =
        Weave.of(
            Program.ofSource(
                    """
     public class Main {
       static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("app");
       static Object echo(Object value) { LOG.fine("value " + value); return value; }
       public static void main(String[] args) { for (int i = 0; i < 200; i++) echo(java.util.List.of(i)); }
     }""")
                .classes(),
            "--options=trace=Main,level=info");
    Program host =
        Program.ofSource(
            """
     import java.net.*;
     public class Main {
       public static void main(String[] args) throws Exception {
         var loader = new java.lang.ref.WeakReference<>(run(new URL[] {URI.create(args[0]).toURL(), URI.create(args[1]).toURL()}));
         for (int i = 0; i < 50 && loader.get() != null; i++) { System.gc(); Thread.sleep(100); }
         System.out.println(loader.get() == null ? "collected" : "held");
       }
       static ClassLoader run(URL[] path) throws Exception {
         try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
           loader.loadClass("Main").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
           return loader;
         }
       }
     }""");
    Run run =
        host.jvm(jdk)
            .flags("-XX:SoftRefLRUPolicyMSPerMB=0")
            .run("Main", application.toUri().toString(), Project.RUNTIME.toUri().toString())
            .succeeded();

    assertThat(run.err()).contains("Exit echo: [199]");
    assertThat(run.lines()).containsExactly("collected");
  }

  @Test
  void besideAMockingLibraryNothingIsSkipped() {
    Run run =
        service()
            .classPath(List.of(Libraries.jar("org.mockito:mockito-core:5.24.0")))
            .run(Service.MAIN, "log")
            .succeeded();
    assertThat(run.lines()).contains("eval");
    assertThat(run.onlyMessage()).contains("any logger may be a mock");
  }

  @OnEachJdk
  void aNamedModuleRequiresTheRunTime(Jdk jdk) {
    Path sources = Project.scratch("module");
    Io.entries("", Program.sources("service"))
        .forEach((path, bytes) -> Io.write(sources.resolve(path), bytes));
    Io.write(
        sources.resolve("module-info.java"),
        "module acme { requires org.slf4j; requires static io.lazylog; }");
    List<Path> libraries = Libraries.resolve(Libraries.LOGBACK);
    Path woven =
        Weave.of(
            Program.compile(
                    sources,
                    List.of(),
                    "-g",
                    "--release",
                    "17",
                    "-p",
                    Jvm.join(libraries) + File.pathSeparator + Project.ANNOTATIONS)
                .classes());
    Run run =
        new Jvm(jdk)
            .flags(
                Service.TRACE,
                "-Dlogback.configurationFile="
                    + Program.sources("logging-config").resolve("logback.xml"))
            .run(
                "-p",
                Jvm.join(List.of(woven, Project.RUNTIME))
                    + File.pathSeparator
                    + Jvm.join(libraries),
                "-m",
                "acme/" + Service.MAIN)
            .healthy();

    assertThat(Service.events(run)).isEqualTo(Service.EVENTS);
  }

  @Test
  void bothJobsWorkFromAnAotCache() {
    Jdk jdk = Jdk.require(25);
    Path directory = Project.scratch("aot");
    List<Path> classPath =
        new ArrayList<>(
            List.of(
                Weave.of(
                    Io.zip(
                        directory.resolve("app.jar"), Io.entries("", Service.ANNOTATED.classes()))),
                Project.RUNTIME));
    classPath.addAll(Service.ANNOTATED.libraries());
    Supplier<Jvm> jvm =
        () ->
            new Jvm(jdk)
                .classPath(classPath)
                .flags(
                    "-Dlog4j2.configurationFile="
                        + Program.sources("logging-config").resolve("log4j2.xml"));
    String[] cached = {"-XX:AOTMode=on", "-XX:AOTCache=" + directory.resolve("app.aot")};
    jvm.get()
        .flags("-XX:AOTCacheOutput=" + directory.resolve("app.aot"))
        .run(Service.MAIN, "log")
        .succeeded();

    Run off =
        jvm.get()
            .flags(cached)
            .flags("-Xlog:class+load:file=loaded.txt")
            .run(Service.MAIN, "log")
            .healthy();
    assertThat(Io.read(off.directory().resolve("loaded.txt")))
        .contains("com.acme.service.Orders source: shared objects file");
    assertThat(off.lines()).contains("orders 3").doesNotContain("eval");
    Run on = jvm.get().flags(cached).flags(Service.TRACE).run(Service.MAIN, "log").healthy();
    assertThat(on.lines()).contains("eval");
    assertThat(Service.events(on)).containsSequence(Service.EVENTS);
  }
}
