package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.OpenTelemetry;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Beside other agents, before and after each. */
class OtherAgentsIT {
  private static final String WEAVER = "org.aspectj:aspectjweaver:1.9.27";
  private static final String MOCKITO = "org.mockito:mockito-core:5.24.0";
  private static final Program NEIGHBOURS =
      Program.compile("neighbours", WEAVER, MOCKITO, Libraries.LOGBACK);
  private static final String WITH_USERS_ASPECT =
      Service.aopXml(
              "execution(* com.acme.service..*(..)) AND !execution(* toString())",
              "<include within='com.acme..*'/><include within='neighbours.*'/>")
          .replace("<aspects>", "<aspects><aspect name='neighbours.Counting'/>");

  static Stream<Arguments> orders() {
    return Jdk.all().stream()
        .flatMap(jdk -> Stream.of(Arguments.of(jdk, true), Arguments.of(jdk, false)));
  }

  private static Jvm beside(Jvm jvm, String otherAgent, boolean lazylogFirst, String... options) {
    return lazylogFirst
        ? jvm.agent(options).flags("-javaagent:" + otherAgent)
        : jvm.flags("-javaagent:" + otherAgent).agent(options);
  }

  private static void assertBothJobsWork(Run run) {
    assertThat(Service.events(run).stream().map(event -> event.replaceFirst("^INFO", "TRACE")))
        .isEqualTo(Service.EVENTS);
    assertThat(run.lines()).doesNotContain("eval");
    assertThat(run.err()).doesNotContain("lazylog");
  }

  @ParameterizedTest
  @MethodSource("orders")
  void jacocoMeasuresTheSameCoverage(Jdk jdk, boolean lazylogFirst) {
    String jacoco =
        Libraries.jar("org.jacoco:org.jacoco.agent:jar:runtime:0.8.16") + "=includes=com.acme.*";
    Run alone =
        Service.PLAIN.jvm(jdk).flags("-javaagent:" + jacoco).run(Service.MAIN, "log").healthy();

    Run run =
        beside(
                Service.PLAIN.jvm(jdk),
                jacoco,
                lazylogFirst,
                "trace=com.acme.service.*",
                "level=info")
            .run(Service.MAIN, "log")
            .healthy();

    assertBothJobsWork(run);
    assertThat(coverageOfOrders(run)).isEqualTo(coverageOfOrders(alone));
  }

  @ParameterizedTest
  @MethodSource("orders")
  void openTelemetry(Jdk jdk, boolean lazylogFirst) {
    Jvm jvm =
        Service.PLAIN
            .jvm(jdk)
            .flags(OpenTelemetry.OFFLINE)
            .flags("-Dotel.instrumentation.methods.include=com.acme.service.Orders[total]");

    assertBothJobsWork(
        beside(jvm, OpenTelemetry.agent(), lazylogFirst, "trace=com.acme.service.*", "level=info")
            .run(Service.MAIN, "log")
            .succeeded());
  }

  @ParameterizedTest
  @MethodSource("orders")
  void mockitoRetransformsATracedClassAndItsMockLoggerIsNeverAsked(Jdk jdk, boolean lazylogFirst) {
    Run run =
        beside(NEIGHBOURS.jvm(jdk), Libraries.jar(MOCKITO).toString(), lazylogFirst)
            .flags(Service.TRACE)
            .run("neighbours.Mocking")
            .succeeded();

    assertThat(run.lines())
        .containsOnlyOnce(
            "TRACE Enter of(product=before)",
            "mocked 42",
            "TRACE Enter of(product=after)",
            "TRACE Exit of: 5 (_ ms)");
    assertThat(run.err().lines().filter(line -> line.contains("lazylog")))
        .singleElement()
        .asString()
        .contains("Logger$MockitoMock");
  }

  @ParameterizedTest
  @MethodSource("orders")
  void theStockWeaverWithAUsersAspect(Jdk jdk, boolean lazylogFirst) {
    Jvm jvm =
        Service.PLAIN
            .jvm(jdk)
            .classPath(List.of(NEIGHBOURS.classes()))
            .classPath(Service.withAopXml(WITH_USERS_ASPECT));

    Run run =
        beside(jvm, Libraries.jar(WEAVER).toString(), lazylogFirst, "level=info")
            .run(Service.MAIN, "log")
            .succeeded();

    assertBothJobsWork(run);
    assertThat(run.linesStartingWith("advised total")).hasSize(2);
  }

  @OnEachJdk
  void foreignAspectsAreWovenOnlyOnRequest(Jdk jdk) {
    for (String aspects : List.of("own", "all")) {
      Run run =
          Service.PLAIN
              .jvm(jdk)
              .classPath(List.of(NEIGHBOURS.classes()))
              .classPath(Service.withAopXml(WITH_USERS_ASPECT))
              .agent("aspects=" + aspects, "level=info")
              .run(Service.MAIN, "log")
              .healthy();

      assertBothJobsWork(run);
      assertThat(run.linesStartingWith("advised total")).hasSize(aspects.equals("all") ? 2 : 0);
    }
  }

  private static String coverageOfOrders(Run run) {
    Path cli = Libraries.jar("org.jacoco:org.jacoco.cli:jar:nodeps:0.8.16");
    Run report =
        new Jvm(Jdk.current())
            .run(
                "-jar",
                cli.toString(),
                "report",
                run.directory().resolve("jacoco.exec").toString(),
                "--classfiles",
                Service.PLAIN.classes().toString(),
                "--csv",
                "out.csv")
            .succeeded();
    return Io.read(report.directory().resolve("out.csv"))
        .lines()
        .filter(row -> row.contains("Orders"))
        .findFirst()
        .orElseThrow();
  }
}
