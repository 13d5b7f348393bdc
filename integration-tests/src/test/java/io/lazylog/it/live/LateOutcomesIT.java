package io.lazylog.it.live;

import static io.lazylog.it.live.Commands.interrupt;
import static io.lazylog.it.live.Commands.trace;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Started;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Outcomes that come through Reactor and coroutines, in the log, the timeline and the terminal. */
class LateOutcomesIT {
  private static final Program REACTOR =
      Program.compile("later", Libraries.LOG4J, "io.projectreactor:reactor-core:3.7.19");

  @Test
  void eachSubscriptionHasItsOutcomeAndIsAsItWas() {
    Run plain = REACTOR.jvm(Jdk.current()).run("later.Main").healthy();
    Run off = REACTOR.jvm(Jdk.current()).agent().run("later.Main").healthy();
    Run on =
        REACTOR
            .jvm(Jdk.current())
            .flags("-Dlevel=debug")
            .agent("timeline=calls.json")
            .run("later.Main")
            .succeeded();
    Run woven =
        REACTOR.jvm(Jdk.current()).flags("-Dlevel=debug").woven().run("later.Main").succeeded();

    assertThat(off.lines()).contains("same true").isEqualTo(plain.lines());
    for (Run run : List.of(on, woven)) {
      assertThat(run.linesStartingWith("saw")).hasSize(7).isEqualTo(plain.linesStartingWith("saw"));
      assertThat(run.lines())
          .containsSubsequence(
              "DEBUG Enter share(id=5)",
              "DEBUG Exit share: MonoMap (_ ms)",
              "DEBUG Exit share: 50 (_ ms)",
              "ERROR Throwing share: java.lang.ArithmeticException: / by zero",
              "DEBUG Exit user: ann (_ ms)",
              "ERROR Throwing flaky: java.lang.ArithmeticException: / by zero",
              "DEBUG Exit flaky: 6 (_ ms)",
              "DEBUG Exit never cancelled (_ ms)",
              "DEBUG Exit numbers completed with 3 elements (_ ms)",
              "DEBUG Exit constant: 1 (_ ms)",
              "DEBUG Exit computed: 2 (_ ms)",
              "DEBUG Exit pages nested too deeply to be followed (_ ms)",
              "DEBUG Exit pages: 0 (_ ms)")
          .anyMatch(line -> line.startsWith("DEBUG Exit numbers cancelled after"))
          .noneMatch(line -> line.contains("Throwing missing"));
      assertThat(
              Double.parseDouble(run.out().replaceAll("(?s).*Exit share: 50 \\((\\S+) ms.*", "$1")))
          .isGreaterThanOrEqualTo(20);
      assertThat(run.onlyMessage()).contains("Orders.task", "only its assembly is timed");
    }
    assertThat(Io.json(Io.read(on.directory().resolve("calls.json"))).findValuesAsText("outcome"))
        .contains("returned", "threw java.lang.ArithmeticException", "cancelled");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theTerminalShowsALateFailureInItsTreeAndAMonoThatNeverEnds() {
    try (Started target = REACTOR.jvm(Jdk.current()).attachable().start("later.Main", "ask")) {
      target.ask("1");
      try (Started failed = trace(target, "later.Orders", "--failed");
          Started chosen = trace(target, "later.Orders", "--if", "result == 50");
          Started slow = trace(target, "later.Orders#never", "--slower-than", "1ms")) {
        Stream.of("2", "3", "5", "-1").forEach(target::ask);

        assertThat(texts(interrupt(failed)))
            .containsExactly(
                "Enter serve(id=3)",
                "Enter share(id=3)",
                "Pending share (_ ms)",
                "Pending serve (_ ms)",
                "Throwing share: java.lang.ArithmeticException: / by zero (_ ms)",
                "Catching serve: java.lang.ArithmeticException: / by zero",
                "Exit serve: 503 (_ ms)");
        assertThat(texts(interrupt(chosen)))
            .startsWith("Enter serve(id=5)")
            .contains("Enter book(share=50)")
            .endsWith("Exit serve: 50 (_ ms)");
        assertThat(interrupt(slow).out()).contains("never awaits its outcome", "(1 still running)");
      }
    }
  }

  @Test
  void aResumedFunctionIsTheSameCall() {
    Program program =
        Program.compileKotlin(
            "suspending", "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2");
    Run plain = program.jvm(Jdk.current()).run("suspending.SuspendingKt").healthy();
    Run run =
        program
            .jvm(Jdk.current())
            .agent(
                "trace=suspending.Orders:suspending.Deep:suspending.Logins*",
                "level=info",
                "exceptionLevel=info")
            .run("suspending.SuspendingKt")
            .healthy();

    assertThat(run.out()).contains("Enter invoke(").doesNotContain("hunter2", "Enter create");
    assertThat(run.linesStartingWith("saw")).hasSize(5).isEqualTo(plain.lines());
    assertThat(
            run.lines().stream()
                .filter(line -> line.matches("INFO \\w+ (total|price|pause).*"))
                .map(line -> line.replaceAll("INFO | \\(_ ms\\)|(?<=Exception).*", "")))
        .containsExactly(
            "Enter total(id=5, note=ab)",
            "Exit total suspended",
            "Enter price(id=5)",
            "Exit price suspended",
            "Exit price: 50",
            "Exit total: 52",
            "Enter total(id=3, note=c)",
            "Exit total suspended",
            "Enter price(id=3)",
            "Exit price suspended",
            "Throwing price: java.lang.ArithmeticException",
            "Throwing total: java.lang.ArithmeticException",
            "Enter pause(millis=5)",
            "Exit pause suspended",
            "Exit pause: kotlin.Unit",
            "Enter pause(millis=600000)",
            "Exit pause suspended",
            "Throwing pause: kotlinx.coroutines.TimeoutCancellationException");

    Assumptions.assumeTrue(OS.LINUX.isCurrentOs());
    try (Started target =
        program
            .jvm(Jdk.current())
            .attachable()
            .agent("trace=suspending.Orders", "level=info")
            .start("suspending.SuspendingKt", "ask")) {
      target.ask("1");
      try (Started command =
          trace(target, "suspending.Orders", "--if", "id == 5", "--logs", "debug")) {
        Stream.of("4", "5", "6").forEach(target::ask);
        assertThat(texts(interrupt(command)))
            .containsExactly(
                "Enter total(id=5, note=x)",
                "Pending total (_ ms)",
                "DEBUG resumed 5",
                "Enter price(id=5)",
                "Pending price (_ ms)",
                "Exit price: 50 (_ ms)",
                "Exit total: 51 (_ ms)");
      }
      assertThat(target.out())
          .containsOnlyOnce("Enter total(id=5")
          .contains("Exit total: 51")
          .doesNotContain("resumed", "(...)");

      try (Started lambda = trace(target, "suspending.Orders$price$2");
          Started all = trace(target, "suspending.Orders*")) {
        target.ask("5");
        assertThat(interrupt(lambda).out()).contains("Orders$price$2 Enter invokeSuspend");
        assertThat(interrupt(all).out()).contains("Enter total").doesNotContain("Orders$total$");
      }
    }
  }

  private static List<String> texts(Run run) {
    return run.lines().stream()
        .filter(line -> line.contains(" Orders "))
        .map(line -> line.replaceAll(".* Orders ", ""))
        .toList();
  }
}
