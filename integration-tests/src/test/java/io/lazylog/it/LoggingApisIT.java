package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every overload of every API, on each back end and bridge, at INFO. */
class LoggingApisIT {
  private static final String RELOAD4J = "ch.qos.reload4j:reload4j:1.2.27";
  private static final String COMMONS = "commons-logging:commons-logging:1.4.0";
  private static final String JBOSS = "org.jboss.logging:jboss-logging:3.6.3.Final";
  private static final String LOG4J_API = Libraries.log4j("log4j-api");
  private static final String SLF4J_ON_LOG4J = Libraries.log4j("log4j-slf4j2-impl");

  private static final Map<String, Program> PROGRAMS = new HashMap<>();

  static Stream<Arguments> combinations() {
    String log4j = Libraries.LOG4J;
    List<List<String>> rows =
        List.of(
            List.of("log4j2", log4j),
            List.of("log4j2", Libraries.log4j("log4j-to-slf4j"), Libraries.LOGBACK),
            List.of("slf4j", Libraries.LOGBACK),
            List.of("slf4j", Libraries.SLF4J, SLF4J_ON_LOG4J, log4j),
            List.of("slf4j", "org.slf4j:slf4j-simple:2.0.20"),
            List.of("slf4j", "org.slf4j:slf4j-reload4j:2.0.20"),
            List.of("slf4j1", "ch.qos.logback:logback-classic:1.2.13"),
            List.of("slf4j1", "org.slf4j:slf4j-simple:1.7.36"),
            List.of("slf4j1", Libraries.log4j("log4j-slf4j-impl"), log4j),
            List.of(
                "kafka",
                "org.apache.kafka:kafka-clients:4.4.0",
                Libraries.SLF4J,
                Libraries.LOGBACK),
            List.of("opensearch", "org.opensearch:opensearch:2.19.7", log4j, LOG4J_API),
            List.of("jul"),
            List.of("jul", Libraries.log4j("log4j-jul"), log4j),
            List.of("system"),
            List.of("system", Libraries.log4j("log4j-jpl"), log4j),
            List.of("log4j1", RELOAD4J),
            List.of("log4j1", "log4j:log4j:1.2.17"),
            List.of("log4j1", Libraries.log4j("log4j-1.2-api"), log4j),
            List.of("logmf", RELOAD4J),
            List.of("logsf", RELOAD4J),
            List.of("commons", COMMONS),
            List.of("commons", COMMONS, log4j),
            List.of("commons", COMMONS, Libraries.LOGBACK),
            List.of("jboss", JBOSS),
            List.of("jboss", JBOSS, log4j),
            List.of("jboss", JBOSS, Libraries.LOGBACK));
    return Jdk.all().stream()
        .flatMap(
            jdk ->
                rows.stream()
                    .map(row -> Arguments.of(jdk, row.get(0), row.subList(1, row.size()))));
  }

  @ParameterizedTest(name = "{0}: {1} on {2}")
  @MethodSource("combinations")
  void disabledCallsEvaluateNothingAndTheLogIsTheSame(Jdk jdk, String api, List<String> backEnd) {
    String[] libraries = backEnd.toArray(String[]::new);
    Program program =
        PROGRAMS
            .computeIfAbsent(api, name -> Overloads.compile(name, Libraries.resolve(libraries)))
            .on(libraries);
    String[] flags = {
      "-Dpattern=%level %M:%L %m",
      "-Djava.util.logging.SimpleFormatter.format=%4$s %2$s %5$s%n",
      backEnd.toString().contains("log4j-jul")
          ? "-Djava.util.logging.manager=org.apache.logging.log4j.jul.LogManager"
          : "-Dunused"
    };

    Run plain = program.jvm(jdk).flags(flags).run("Calls").succeeded();
    Run lazy = program.jvm(jdk).flags(flags).agent().run("Calls").succeeded();

    assertThat(plain.linesStartingWith("eval off")).isNotEmpty();
    assertThat(plain.linesExcept("eval").toString() + plain.err()).contains("text");
    assertThat(lazy.lines()).isEqualTo(plain.linesExcept("eval off"));
    assertThat(lazy.err()).isEqualTo(plain.err());
  }
}
