package io.lazylog.it.failures;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On 64 threads, a failed call has the lines of a run with DEBUG on, and a healthy one those of a
 * run without the agent.
 */
class SameAsLevelOnIT {
  private static final String JBOSS = "org.jboss.logging:jboss-logging:3.6.3.Final";
  private static final String COMMONS = "org.slf4j:jcl-over-slf4j:2.0.17";
  private static final String OPTION = "debugOnFailure=requests.Orders#serve";

  private static final Program PROGRAM =
      Program.compile(
          "requests",
          Libraries.LOG4J,
          Libraries.log4j("log4j-1.2-api"),
          Libraries.SLF4J,
          JBOSS,
          COMMONS);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dappender=out",
        "-Dappender=queue",
        "-Dlog4j2.configurationFile=mixed-log4j2.xml",
        "-Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector"
      })
  void onLog4j(String setUp) {
    compare(() -> log4j("2.26.1").flags(setUp), jvm -> jvm.agent(OPTION), "log4j");
  }

  @ParameterizedTest
  @CsvSource({"1.6.8, out", "1.6.8, queue", "1.5.18, out"})
  void onLogback(String version, String appender) {
    compare(
        () -> logback(version).flags("-Dappender=" + appender),
        jvm -> jvm.agent(OPTION),
        "logback");
  }

  /** It asks the filter of an asynchronous logger twice. */
  @Test
  void onAnOlderLog4j() {
    compare(
        () -> log4j("2.20.0").flags("-Dlog4j2.configurationFile=mixed-log4j2.xml"),
        jvm -> jvm.agent(OPTION),
        "log4j");
  }

  @Test
  void withLocatedStatements() {
    compare(() -> logback("1.6.8"), jvm -> jvm.agent(OPTION, "location=requests..*"), "logback");
  }

  @Test
  void wovenWithNoAgent() {
    compare(() -> log4j("2.26.1"), jvm -> jvm.woven(OPTION), "log4j");
    compare(() -> logback("1.6.8"), jvm -> jvm.woven(OPTION), "logback");
  }

  private static Jvm log4j(String version) {
    String group = "org.apache.logging.log4j:";
    return PROGRAM
        .on(
            group + "log4j-core:" + version,
            group + "log4j-slf4j2-impl:" + version,
            group + "log4j-1.2-api:" + version,
            JBOSS,
            COMMONS,
            "com.lmax:disruptor:3.4.4")
        .jvm(Jdk.current())
        .flags("-Dlog4j2.configurationFile=requests-log4j2.xml")
        // Log4j loses events from a full queue, with no agent too.
        .flags(
            "-Dlog4j2.asyncLoggerRingBufferSize=65536",
            "-Dlog4j2.asyncLoggerConfigRingBufferSize=65536");
  }

  private static Jvm logback(String version) {
    return PROGRAM
        .on(
            "ch.qos.logback:logback-classic:" + version,
            Libraries.log4j("log4j-to-slf4j"),
            "org.slf4j:log4j-over-slf4j:2.0.17",
            JBOSS,
            COMMONS)
        .jvm(Jdk.current())
        .flags(
            "-Dlogback.configurationFile=requests-logback.xml",
            "-Dorg.jboss.logging.provider=slf4j");
  }

  private static void compare(Supplier<Jvm> jvm, UnaryOperator<Jvm> withScopes, String backEnd) {
    Map<String, List<String>> off = byRequest(jvm.get().run("requests.Main", backEnd));
    Map<String, List<String>> on =
        byRequest(jvm.get().flags("-Dlevel=debug").run("requests.Main", backEnd));
    Run run = withScopes.apply(jvm.get()).run("requests.Main", backEnd);
    Map<String, List<String>> held = byRequest(run);

    assertThat(run.err()).isEmpty();
    assertThat(held).containsOnlyKeys(off.keySet());
    for (int id = 0; id < 256; id++) {
      List<String> lines = new ArrayList<>(held.get("r" + id));
      if (id % 4 == 0) {
        assertThat(lines).isEqualTo(off.get("r" + id));
        continue;
      }
      assertThat(lines.remove(lines.size() - 1))
          .matches(
              "WARN requests.Orders worker-\\d+  Failed serve\\(id=%d, password=\\*\\*\\*\\) after [\\d.]+ ms: (\\S+ logged an error|it threw .*broken) *"
                  .formatted(id));
      assertThat(lines).hasSizeGreaterThan(15).isEqualTo(on.get("r" + id));
    }
    assertThat(run.lines())
        .filteredOn(line -> line.contains("|DEBUG "))
        .allMatch(line -> line.contains("HELD"));
    assertThat(run.lines())
        .filteredOn(line -> line.contains("|INFO ") || line.contains("|ERROR "))
        .noneMatch(line -> line.contains("HELD"));
  }

  /** Without the marker. */
  private static Map<String, List<String>> byRequest(Run run) {
    return run.succeeded().lines().stream()
        .map(line -> line.split("\\|", 3))
        .filter(parts -> parts.length == 3)
        .collect(
            Collectors.groupingBy(
                parts -> parts[0], Collectors.mapping(parts -> parts[2], Collectors.toList())));
  }
}
