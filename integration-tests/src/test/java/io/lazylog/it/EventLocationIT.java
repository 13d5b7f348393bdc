package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every event names the traced method on every back end, even once that method has returned. */
class EventLocationIT {
  private static final Program PROGRAM =
      Program.ofSource(
"""
import java.util.concurrent.CompletableFuture;
public class Main {
  @io.lazylog.Traced(level = io.lazylog.Traced.Level.INFO)
  static CompletableFuture<String> later(CompletableFuture<String> stage) { return stage; }
  @io.lazylog.Traced(level = io.lazylog.Traced.Level.INFO)
  static void now() {}
  public static void main(String[] args) {
    now();
    later(new CompletableFuture<>()).complete("done");
    later(new CompletableFuture<>()).completeExceptionally(new Error("lost", null, false, false) {});
  }
}""");

  private static final String JBOSS_MANAGER = "org.jboss.logmanager:jboss-logmanager:3.2.2.Final";

  static Stream<List<String>> backEnds() {
    return Stream.of(
        List.of(Libraries.LOG4J),
        List.of(Libraries.LOGBACK),
        List.of("ch.qos.logback:logback-classic:1.2.13"),
        List.of(Libraries.LOGBACK, Libraries.log4j("log4j-to-slf4j")),
        List.of("org.slf4j:slf4j-jdk14:2.0.20"),
        List.of(Libraries.log4j("log4j-to-jul")),
        List.of("org.slf4j:slf4j-reload4j:2.0.20"),
        List.of(),
        List.of(
            JBOSS_MANAGER, "org.jboss.slf4j:slf4j-jboss-logmanager:2.1.0.Final", Libraries.SLF4J));
  }

  @ParameterizedTest
  @MethodSource("backEnds")
  void eventsNameTheirMethod(List<String> libraries) {
    Path files = Project.scratch("located");
    Io.write(
        files.resolve("reload4j.properties"),
"""
log4j.rootLogger=INFO, out
log4j.appender.out=org.apache.log4j.ConsoleAppender
log4j.appender.out.layout=org.apache.log4j.PatternLayout
log4j.appender.out.layout.ConversionPattern=%C %M %m%n
""");
    Io.write(
        files.resolve("logging.properties"),
"""
logger.handlers=out
handler.out=org.jboss.logmanager.handlers.ConsoleHandler
handler.out.formatter=plain
formatter.plain=org.jboss.logmanager.formatters.PatternFormatter
formatter.plain.properties=pattern
formatter.plain.pattern=%C %M %s%n
""");

    Run run =
        PROGRAM
            .on(libraries.toArray(String[]::new))
            .jvm(Jdk.current())
            .classPath(List.of(files))
            .flags(
                "-Dpattern=%C %M %m",
                "-Djava.util.logging.SimpleFormatter.format=%2$s %5$s%n",
                libraries.toString().contains("reload4j")
                    ? "-Dlog4j.configuration=reload4j.properties"
                    : "-Dunused",
                libraries.contains(JBOSS_MANAGER)
                    ? "-Djava.util.logging.manager=org.jboss.logmanager.LogManager"
                    : "-Dunused")
            .agent()
            .run("Main")
            .succeeded();

    assertThat(
            (run.out() + run.err())
                .lines()
                .map(line -> line.replaceAll("^(\\S+ \\S+ \\S+).*", "$1"))
                .filter(line -> !line.startsWith("Main$1")))
        .containsExactly(
            "Main now Enter",
            "Main now Exit",
            "Main later Enter",
            "Main later Exit",
            "Main later Enter",
            "Main later Throwing");
  }
}
