package io.lazylog.it.live;

import static io.lazylog.it.live.Commands.events;
import static io.lazylog.it.live.Commands.trace;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Started;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code trace --logs}: one call's statements through each API, and a log that gains nothing. */
@EnabledOnOs(OS.LINUX)
class ProgramLogsIT {
  private static final String JBOSS = "org.jboss.logging:jboss-logging:3.6.3.Final";

  /** Its fluent statements pass no turbo filter. */
  private static final String OLDER_LOGBACK = "ch.qos.logback:logback-classic:1.5.18";

  private static final String[] LOG4J = {
    Libraries.LOG4J,
    Libraries.log4j("log4j-slf4j2-impl"),
    Libraries.log4j("log4j-1.2-api"),
    JBOSS,
    "com.lmax:disruptor:4.0.0"
  };
  private static final Program PROGRAM =
      Program.compile(
          "statements",
          Libraries.LOG4J,
          Libraries.log4j("log4j-1.2-api"),
          Libraries.LOGBACK,
          JBOSS);
  private static final List<String> STATEMENTS =
      List.of(
          "DEBUG by hand 3",
          "DEBUG by the agent 3",
          "WARN odd 3",
          "DEBUG card *** with password ***",
          "DEBUG retry: java.lang.IllegalStateException: busy",
          "DEBUG fluent 3",
          "WARN odd 3",
          "DEBUG supplied 3",
          "DEBUG old 3",
          "DEBUG jboss 3",
          "INFO served 3");

  @Test
  void onLog4jBehindGuardsThatAreConstants() {
    assertThat(shown(PROGRAM.on(LOG4J).jvm(Jdk.current()).agent(), "OnLog4j")).isEqualTo(twice());
  }

  @Test
  void onAsynchronousLoggers() {
    Jvm jvm =
        PROGRAM
            .on(LOG4J)
            .jvm(Jdk.current())
            .flags(
                "-Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector");
    assertThat(shown(jvm, "OnLog4j")).containsExactlyInAnyOrderElementsOf(twice());
  }

  @Test
  void onLogbackWithAndWithoutTheAgent() {
    assertThat(shown(onLogback(OLDER_LOGBACK), "OnLogback")).isEqualTo(twice());
    assertThat(shown(onLogback(Libraries.LOGBACK).agent(), "OnLogback")).isEqualTo(twice());
  }

  private static Jvm onLogback(String logback) {
    return PROGRAM
        .on(logback, Libraries.log4j("log4j-to-slf4j"), "org.slf4j:log4j-over-slf4j:2.0.17", JBOSS)
        .jvm(Jdk.current())
        .flags("-Dorg.jboss.logging.provider=slf4j");
  }

  private static List<String> twice() {
    return Stream.concat(STATEMENTS.stream(), STATEMENTS.stream()).toList();
  }

  /** Around a reconfiguration, for a command that is then killed. */
  private static List<String> shown(Jvm jvm, String backend) {
    try (Started target = jvm.attachable().start("statements.Main", "statements." + backend)) {
      String before = target.ask("1");
      try (Started command =
          trace(target, "statements.Orders#serve", "--if", "id == 3", "--logs", "debug")) {
        Stream.of("2", "3").forEach(target::ask);
        command.await(() -> command.out().contains("jboss 3"));
        Stream.of("reconfigure", "3").forEach(target::ask);
        command.await(() -> command.out().split("Exit serve|jboss 3", -1).length == 5);
        command.signal("KILL");
        target.await(() -> target.ask("describe").equals(before));
        target.ask("3");
        target.await(() -> target.out().split("served 3", -1).length == 4);

        assertThat(target.out().lines().filter(line -> !line.startsWith(">")))
            .containsExactly(
                "INFO served 1",
                "INFO served 2",
                "INFO served 3",
                "INFO served 3",
                "INFO served 3");
        assertThat(target.err()).isEmpty();
        assertThat(command.out()).contains("root cause: java.lang.ArithmeticException: token=***");
        assertThat(command.err()).contains("leaves the level off at statements.Orders.conclude:");
        return events(command.awaitEnd()).stream()
            .filter(line -> line.startsWith("  Orders "))
            .map(line -> line.substring("  Orders ".length()))
            .toList();
      }
    }
  }
}
