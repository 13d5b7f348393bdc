package io.lazylog.it.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Project;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A server that was started, asked for {@code /login} and stopped. A failure is kept in {@code
 * responses} rather than thrown, so that the tests which share the run do not each repeat it.
 */
record ServerRun(List<String> responses, String out, String err, Path directory) {
  /** More than one, since the first call of a method takes another path than later ones. */
  static final int REQUESTS = 2;

  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Pattern PORT = Pattern.compile("127\\.0\\.0\\.1:(\\d+)");

  /**
   * The server picks a free port, and names it in the line that has {@code listening}. It takes
   * requests once its output has a match for {@code started}.
   */
  static ServerRun of(List<String> command, String listening, Pattern started) {
    Path directory = Project.scratch("server");
    Io.write(directory.resolve("command"), String.join("\n", command));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(directory.resolve("out").toFile())
            .redirectError(directory.resolve("err").toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(LAZYLOG|QUARKUS)_.*|.*JAVA.*OPTIONS"));
    Process server = Io.get(builder::start);
    List<String> responses = new ArrayList<>();
    try {
      if (Io.get(() -> awaitStart(server, directory, started))) {
        for (int i = 0; i < REQUESTS; i++) {
          responses.add(request(output(directory), listening));
        }
      }
    } finally {
      stop(server);
    }
    return new ServerRun(
        responses, Io.read(directory.resolve("out")), Io.read(directory.resolve("err")), directory);
  }

  ServerRun served() {
    assertThat(responses)
        .as("responses; see %s, whose stderr starts:%n%.3000s", directory, err)
        .hasSize(REQUESTS)
        .containsOnly("welcome bob");
    return this;
  }

  /** Both streams, since a server whose logging is broken may report on either. */
  private static String output(Path directory) {
    return Io.read(directory.resolve("out")) + Io.read(directory.resolve("err"));
  }

  private static boolean awaitStart(Process server, Path directory, Pattern started)
      throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!server.waitFor(250, TimeUnit.MILLISECONDS) && Instant.now().isBefore(deadline)) {
      if (started.matcher(output(directory)).find()) {
        return true;
      }
    }
    return false;
  }

  private static String request(String output, String listening) {
    int line = output.indexOf(listening);
    Matcher port = PORT.matcher(output);
    if (line < 0 || !port.find(line)) {
      return "the server named no port";
    }
    try {
      URLConnection connection =
          URI.create("http://" + port.group() + "/login").toURL().openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout((int) PATIENCE.toMillis());
      try (InputStream body = connection.getInputStream()) {
        return new String(body.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      return e.toString();
    }
  }

  private static void stop(Process server) {
    server.destroy();
    if (!Io.get(() -> server.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
      server.destroyForcibly();
    }
  }
}
