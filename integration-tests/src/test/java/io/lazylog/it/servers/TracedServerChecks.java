package io.lazylog.it.servers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.OnEachJdk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * What must hold for a server whose own packages are traced along with its application. Starts are
 * slow, so the tests share two for each JDK: one with the agent and one without.
 */
@Tag("servers")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TracedServerChecks {
  private final Map<Jdk, ServerRun> plainRuns = new HashMap<>();
  private final Map<Jdk, ServerRun> tracedRuns = new HashMap<>();
  private final String serverPackages;
  private final String serverMethod;
  private ServerRun countingRun;

  /** Each request calls {@code serverMethod}, whose class the server must log at TRACE. */
  TracedServerChecks(String serverPackages, String serverMethod) {
    this.serverPackages = serverPackages;
    this.serverMethod = serverMethod;
  }

  /** Runs the server with its application, {@code com.acme}, at TRACE. */
  abstract ServerRun run(Jvm jvm);

  @OnEachJdk
  void servesRequestsWhileItsOwnCodeIsTraced(Jdk jdk) {
    assertThat(traced(jdk).responses()).isEqualTo(plain(jdk).responses());
    assertThat(ServerLog.of(traced(jdk)).messages())
        .anyMatch(message -> message.startsWith("Enter " + serverMethod + "("));
  }

  @OnEachJdk
  void keepsItsLogAndItsFormat(Jdk jdk) {
    ServerLog plain = ServerLog.of(plain(jdk));

    assertThat(plain.messages()).contains("checking bob");
    assertThat(ServerLog.of(traced(jdk)).ownEntries())
        .as("see %s and %s", traced(jdk).directory(), plain(jdk).directory())
        .containsExactlyInAnyOrderElementsOf(plain.ownEntries());
    assertThat(ownErrors(traced(jdk))).isEqualTo(ownErrors(plain(jdk)));
  }

  @OnEachJdk
  void showsEachLoginOnceAndNeverThePassword(Jdk jdk) {
    ServerRun run = traced(jdk);

    assertThat((run.out() + run.err()).lines())
        .filteredOn(line -> line.contains("hunter2"))
        .isEmpty();
    assertThat(ServerLog.of(run).messages())
        .filteredOn(message -> message.startsWith("Enter login("))
        .hasSize(ServerRun.REQUESTS)
        .containsOnly("Enter login(user=bob, password=***)");
  }

  @Test
  void skipsStatementsAndSaysNothing() {
    ServerRun run = counting();

    assertThat(run.err()).isEqualTo(plain(Jdk.current()).err());
    assertThat(ServerLog.of(run).ownEntries())
        .containsExactlyInAnyOrderElementsOf(ServerLog.of(plain(Jdk.current())).ownEntries());
    assertThat(savings().get("totalSkipped").asInt()).isPositive();
  }

  JsonNode savings() {
    return Io.json(Io.read(counting().directory().resolve("skips.json")));
  }

  private ServerRun counting() {
    if (countingRun == null) {
      countingRun = run(jvm(Jdk.current()).agent("report=skips.json"));
    }
    return countingRun.served();
  }

  private ServerRun plain(Jdk jdk) {
    return plainRuns.computeIfAbsent(jdk, key -> run(jvm(jdk))).served();
  }

  private ServerRun traced(Jdk jdk) {
    String option = "trace=" + serverPackages + ":com.acme..*";
    return tracedRuns.computeIfAbsent(jdk, key -> run(jvm(jdk).agent(option))).served();
  }

  /** Both servers would otherwise ask a name server for the name of this machine. */
  private static Jvm jvm(Jdk jdk) {
    return new Jvm(jdk).flags("-Djboss.qualified.host.name=localhost");
  }

  private static List<String> ownErrors(ServerRun run) {
    return run.err().lines().filter(line -> !line.startsWith("[lazylog] ")).toList();
  }
}
