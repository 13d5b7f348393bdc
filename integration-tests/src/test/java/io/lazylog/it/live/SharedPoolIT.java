package io.lazylog.it.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Started;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Requests that take turns at one pooled connection each keep their own lines. */
@EnabledOnOs(OS.LINUX)
class SharedPoolIT {
  private static final Program PROGRAM =
      Program.compile(
          "pooled",
          Libraries.LOGBACK,
          "io.projectreactor:reactor-core:3.7.19",
          "io.projectreactor.addons:reactor-pool:1.1.2");

  @Test
  void traceShowsOneRequestOnAllItsThreadsAndLeavesNoHook() {
    try (Started target = PROGRAM.jvm(Jdk.current()).attachable().start("pooled.Main")) {
      String before = target.ask("");
      try (Started command =
          Commands.trace(target, "pooled.Shop#total", "--if", "id == 2", "--logs", "debug")) {
        assertThat(target.ask("")).contains("[-12, 0, -1, 6]");
        command.await(() -> command.out().contains("Exit total"));
        command.signal("TERM");
        assertThat(command.awaitEnd().lines())
            .filteredOn(line -> line.matches(".* (DEBUG|Catching) .*"))
            .map(line -> line.replaceAll(".* Shop ", ""))
            .containsExactly(
                "DEBUG connected 2",
                "DEBUG select 2",
                "Catching total: java.lang.ArithmeticException: / by zero",
                "DEBUG sum 0 for 2");
      }
      assertThat(target.ask("")).isEqualTo(before);
      assertThat(target.err()).isEmpty();
    }
  }

  @Test
  void aFailedScopeHasItsOwnLinesAndNoOthers() {
    List<String> lines =
        PROGRAM
            .jvm(Jdk.current())
            .agentAndWoven("debugOnFailure=pooled.Shop#total")
            .run("pooled.Main", "once")
            .healthy()
            .lines();
    assertThat(lines)
        .filteredOn(line -> line.startsWith("DEBUG"))
        .containsExactly("DEBUG connected 3", "DEBUG select 3", "DEBUG sum 12 for 3");
  }
}
