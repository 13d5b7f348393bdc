package io.lazylog.it.live;

import static io.lazylog.it.live.Commands.run;
import static io.lazylog.it.live.Commands.trace;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.BootServer;
import io.lazylog.it.support.HttpLoad;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.OpenTelemetry;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Started;
import io.lazylog.it.support.Weave;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A Spring Boot jar is traced while it serves, and no request fails. */
@EnabledOnOs(OS.LINUX)
@Tag("servers")
class ServerUnderLoadIT {
  private static final String ANSWER = "200 order 7 costs 42";

  private static void traceOnce(BootServer server) {
    assertThat(
            run("trace", server.jvm().pid(), "com.acme.orders..*", "--limit", 40).succeeded().out())
        .contains(
            "OrderController Enter order(id=7, token=***)",
            "Prices Exit of: 42",
            "OrderController Exit order: order 7 costs 42");
  }

  private static Witness witnessOnceWarm(BootServer server, HttpLoad load) {
    server.jvm().await(() -> load.answered() > 100);
    return new Witness(server.jvm(), BootServer.CONTROLLER);
  }

  private static void assertUnharmed(BootServer server, HttpLoad load, Witness witness) {
    long answered = load.answered();
    server.jvm().await(() -> load.answered() > answered);
    assertThat(load.answers()).containsExactly(ANSWER);
    assertThat(Set.copyOf(witness.versions())).hasSize(2);
    assertThat(witness.isAsItWas()).isTrue();
    assertThat(server.jvm().out() + server.jvm().err())
        .doesNotContain("[lazylog]", "Enter", "Exception");
  }

  @OnEachJdk
  void fiftyRoundsLeaveNothingBehind(Jdk jdk) {
    try (BootServer server = BootServer.start(new Jvm(jdk));
        HttpLoad load = server.load()) {
      Witness witness = witnessOnceWarm(server, load);
      traceOnce(server);
      String afterOne = witness.census();
      for (int round = 1; round < 50; round++) {
        traceOnce(server);
      }
      assertThat(witness.census()).isEqualTo(afterOne);
      assertThat(witness.versions()).hasSize(101);
      assertUnharmed(server, load, witness);
    }
  }

  @OnEachJdk
  void besideOpenTelemetryItSurvivesAStoppedAndAKilledCommand(Jdk jdk) {
    try (BootServer server =
            BootServer.start(
                new Jvm(jdk)
                    .flags(OpenTelemetry.OFFLINE)
                    .flags(
                        "-javaagent:" + OpenTelemetry.agent(),
                        "-Dotel.instrumentation.methods.include="
                            + BootServer.CONTROLLER
                            + "[order]"));
        HttpLoad load = server.load()) {
      Witness witness = witnessOnceWarm(server, load);
      traceOnce(server);
      witness.census();
      try (Started command = trace(server.jvm(), "com.acme.orders..*").awaitOutput("Exit order")) {
        Path mailbox = witness.mailboxes().get(0);
        command.signal("STOP");
        long answered = load.answered();
        server.jvm().await(() -> load.answered() > answered + 1000);
        command.signal("KILL");
        server.jvm().await(() -> !Files.exists(mailbox));
      }
      assertUnharmed(server, load, witness);
    }
  }

  /** Its run time is half loaded, by a loader that would ask the agent's jar first for the rest. */
  @Test
  void aWovenJarGoesOnWithItsOwnRunTime() {
    try (BootServer server =
        BootServer.start(
            new Jvm(Jdk.current()).flags("-Dlogging.level.com.acme.orders.Prices=trace"),
            Weave.of(BootServer.JAR, "--trace=com.acme.orders.Prices"))) {
      run("status", server.jvm().pid()).healthy();
      try (HttpLoad load = server.load()) {
        server.jvm().awaitOutput("Exit of: 42");
        traceOnce(server);
        assertThat(load.answers()).containsExactly(ANSWER);
      }
      assertThat(server.jvm().err()).isEmpty();
    }
  }

  @Test
  void aPatternForThousandsOfClassesIsRefused() {
    try (BootServer server = BootServer.start(new Jvm(Jdk.current()))) {
      Run run = run("trace", server.jvm().pid(), "org..*");
      assertThat(run.onlyMessage()).contains("more than 2,000", "--force");
      assertThat(run.status()).isOne();
    }
  }
}
