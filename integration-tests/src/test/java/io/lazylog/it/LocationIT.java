package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * All four APIs on each back end, with {@code location} and without. Each logger has its own
 * appenders and files. A statement counts as spared if it allocates much less.
 */
class LocationIT {
  private static final String OPTION = "location=located..*";
  private static final int BYTES_OF_A_WALK = 400;
  private static final String COMMONS = "commons-logging:commons-logging:1.4.0";
  private static final String DISRUPTOR = "com.lmax:disruptor:4.0.0";
  private static final Path CONFIG = Program.sources("places/config");
  private static final Program PROGRAM =
      Program.compile("places", Libraries.LOG4J, Libraries.LOGBACK, COMMONS);
  private static final Program ON_LOG4J =
      PROGRAM.on(
          Libraries.LOG4J,
          Libraries.log4j("log4j-slf4j2-impl"),
          Libraries.log4j("log4j-jul"),
          COMMONS,
          DISRUPTOR);
  private static final Program ON_LOGBACK =
      PROGRAM.on(
          Libraries.LOGBACK,
          Libraries.log4j("log4j-to-slf4j"),
          "org.slf4j:jul-to-slf4j:2.0.20",
          COMMONS);
  private static final Program ON_JUL =
      PROGRAM.on(Libraries.log4j("log4j-to-jul"), "org.slf4j:slf4j-jdk14:2.0.20", COMMONS);
  private static final String[] APIS = {"OnLog4j", "OnSlf4j", "OnCommons", "OnJul"};
  private static final String[] WITHOUT_JUL = {"OnLog4j", "OnSlf4j", "OnCommons"};

  @OnEachJdk(also = 8)
  void onLog4j(Jdk jdk) {
    Comparison runs =
        new Comparison(
            () -> onLog4j(jdk, "log4j2.xml"),
            "sync",
            "flow",
            "bare",
            "unasked",
            "with",
            "without",
            "both",
            "mixed-with",
            "mixed-without");

    assertThat(runs.log("sync")).contains("located.OnLog4j lambda$all$", "outside.Api give");
    assertThat(runs.log("without") + runs.log("mixed-without")).doesNotContain("OnJul.java");
    assertThat(runs.sparedByTheAgent())
        .containsAll(both(List.of("sync", "with", "mixed-with"), APIS))
        .contains("both OnLog4j.plain");
    assertThat(runs.sparedWoven())
        .containsAll(both(List.of("sync", "with", "mixed-with"), WITHOUT_JUL));
  }

  @Test
  void onAsynchronousLoggers() {
    Comparison runs =
        new Comparison(
            () ->
                onLog4j(Jdk.current(), "log4j2.xml")
                    .flags(
                        "-Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector"),
            "sync",
            "unasked");

    assertThat(runs.log("sync")).contains("OnJul.java");
    assertThat(runs.log("unasked")).doesNotContain("OnJul.java");
    assertThat(runs.sparedByTheAgent())
        .containsAll(Stream.of(APIS).map(api -> "sync " + api + ".plain").toList());
  }

  @Test
  void behindAFilterAndLog4jsLogManager() {
    Comparison runs =
        new Comparison(
            () ->
                onLog4j(Jdk.current(), "filtered.xml")
                    .flags("-Djava.util.logging.manager=org.apache.logging.log4j.jul.LogManager"),
            "sync");

    assertThat(runs.log("sync")).doesNotContain("DENIED");
    assertThat(runs.sparedByTheAgent())
        .containsAll(Stream.of(APIS).map(api -> "sync " + api + ".plain").toList());
  }

  @OnEachJdk(also = 8)
  void onLogback(Jdk jdk) {
    Comparison runs =
        new Comparison(
            () -> onLogback(ON_LOGBACK.jvm(jdk)),
            "sync",
            "bare",
            "one",
            "deep",
            "custom",
            "with",
            "without",
            "deep-with");

    assertThat(runs.log("deep")).contains("Caller+7");
    assertThat(runs.log("without")).contains("? ? ?").doesNotContain("OnJul.java");
    assertThat(runs.sparedByTheAgent())
        .containsExactlyInAnyOrderElementsOf(both(List.of("sync", "one", "with"), APIS));
    assertThat(runs.messages).anyMatch(line -> line.contains("reach outside.SecondFrame"));
    assertThat(runs.sparedWoven())
        .containsExactlyInAnyOrderElementsOf(both(List.of("sync", "one", "with"), WITHOUT_JUL));
  }

  @Test
  void throughTheOtherCopiesOfCommonsLogging() {
    for (String commons :
        List.of("org.springframework:spring-jcl:6.2.8", "org.slf4j:jcl-over-slf4j:2.0.20")) {
      Program program =
          PROGRAM.on(
              Libraries.LOGBACK,
              Libraries.log4j("log4j-to-slf4j"),
              "org.slf4j:jul-to-slf4j:2.0.20",
              commons);
      Comparison runs = new Comparison(() -> onLogback(program.jvm(Jdk.current())), "sync");

      assertThat(runs.sparedByTheAgent()).containsAll(both(List.of("sync"), APIS));
    }
  }

  @OnEachJdk(also = 8)
  void onJul(Jdk jdk) {
    Comparison runs =
        new Comparison(
            () ->
                ON_JUL
                    .jvm(jdk)
                    .flags(
                        "-DsetUp=outside.JulSetUp",
                        "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl"),
            "bundle",
            "sync",
            "filtered",
            "own",
            "memory",
            "later");

    assertThat(runs.log("bundle")).contains("located.OnJul all translated");
    assertThat(runs.log("later")).contains("later later value x");
    assertThat(runs.sparedByTheAgent()).containsAll(both(List.of("bundle", "sync", "own"), APIS));
    assertThat(runs.messages).anyMatch(line -> line.contains("reach outside.JulSetUp$Later"));
    assertThat(runs.sparedWoven()).containsAll(both(List.of("sync", "own"), "OnLog4j", "OnJul"));
    assertThat(runs.messages)
        .anyMatch(line -> line.contains("JDK14LoggerAdapter, as that takes a hook"));
  }

  @Test
  void anAdapterThatWalksByItselfBeforeLog4jIsNamed() {
    Comparison runs =
        new Comparison(
            () ->
                onLog4j(Jdk.current(), "log4j2.xml")
                    .flags(
                        "-Djava.util.logging.manager=org.apache.logging.log4j.jul.LogManager",
                        "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl"),
            "sync");

    assertThat(runs.sparedByTheAgent())
        .contains("sync OnJul.plain")
        .doesNotContain("sync OnCommons.plain");
    assertThat(runs.messages).anyMatch(line -> line.contains("Jdk14Logger, as it walks by itself"));
  }

  private static Jvm onLog4j(Jdk jdk, String configuration) {
    return ON_LOG4J
        .jvm(jdk)
        .flags(
            "-Dlog4j2.configurationFile=" + CONFIG.resolve(configuration),
            "-Djava.util.logging.config.file=" + CONFIG.resolve("to-log4j.properties"));
  }

  private static Jvm onLogback(Jvm jvm) {
    return jvm.flags(
        "-Dlogback.configurationFile=" + CONFIG.resolve("logback.xml"),
        "-Djava.util.logging.config.file=" + CONFIG.resolve("to-slf4j.properties"));
  }

  /** The plain and the fluent statement of each API on each logger. */
  private static List<String> both(List<String> loggers, String... apis) {
    return loggers.stream()
        .flatMap(logger -> Stream.of(apis).map(api -> logger + " " + api))
        .flatMap(kind -> Stream.of(kind + ".plain", kind + ".fluent"))
        .toList();
  }

  /** A run without lazylog, whose files each other run must equal. */
  private static final class Comparison {
    final List<String> messages = new ArrayList<>();
    private final Supplier<Jvm> jvm;
    private final String[] command;
    private final Run plain;

    Comparison(Supplier<Jvm> jvm, String... loggers) {
      this.jvm = jvm;
      command = Stream.concat(Stream.of("outside.Main"), Stream.of(loggers)).toArray(String[]::new);
      plain = jvm.get().run(command).succeeded();
    }

    String log(String name) {
      return Io.read(plain.directory().resolve(name + ".log"));
    }

    List<String> sparedByTheAgent() {
      return sparedIn(jvm.get().agent(OPTION).run(command).succeeded());
    }

    List<String> sparedWoven() {
      return sparedIn(jvm.get().woven(OPTION).run(command).succeeded());
    }

    private List<String> sparedIn(Run run) {
      for (Path file : Io.filesUnder(plain.directory())) {
        assertThat(run.directory().resolve(file.getFileName())).hasSameTextualContentAs(file);
      }
      run.err().lines().filter(line -> line.startsWith("[lazylog]")).forEach(messages::add);
      assertThat(run.err().lines().filter(line -> !messages.contains(line)))
          .isEqualTo(plain.err().lines().toList());
      assertThat(messages).noneMatch(line -> line.contains("Twin"));
      Map<String, Long> before = bytesIn(plain);
      Map<String, Long> after = bytesIn(run);
      return before.keySet().stream()
          .filter(kind -> before.get(kind) - after.get(kind) > BYTES_OF_A_WALK)
          .toList();
    }

    private static Map<String, Long> bytesIn(Run run) {
      Map<String, Long> bytes = new TreeMap<>();
      for (String line : run.linesStartingWith("bytes ")) {
        int last = line.lastIndexOf(' ');
        bytes.put(
            line.substring("bytes ".length(), last), Long.parseLong(line.substring(last + 1)));
      }
      return bytes;
    }
  }
}
