package io.lazylog.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished process. It ran in {@code directory}. */
public record Run(int status, String out, String err, Path directory) {
  private static final int TIMEOUT_MINUTES = 5;

  public static Run of(List<String> command, Map<String, String> environment, Path directory) {
    Path output = Project.scratch("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(output.resolve("out").toFile())
            .redirectError(output.resolve("err").toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("LAZYLOG_") || name.matches(".*JAVA.*OPTIONS"));
    builder.environment().putAll(environment);
    Io.write(output.resolve("command"), String.join("\n", command));
    Process process = Io.get(builder::start);
    boolean ended = Io.get(() -> process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES));
    if (!ended) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(ended).as("ended in time; see %s", output).isTrue();
    return new Run(
        process.exitValue(),
        Io.read(output.resolve("out")),
        Io.read(output.resolve("err")),
        directory);
  }

  public Run succeeded() {
    assertThat(status).as("exit status; stderr:%n%s%nstdout:%n%s", err, out).isZero();
    return this;
  }

  /** Succeeded, and printed nothing on stderr. */
  public Run healthy() {
    assertThat(succeeded().err).as("stderr").isEmpty();
    return this;
  }

  /** The lines of stdout, with {@code _} for each duration. */
  public List<String> lines() {
    return out.replaceAll("\\(\\d+\\.\\d{3} ms\\)", "(_ ms)").lines().toList();
  }

  public List<String> linesStartingWith(String prefix) {
    return lines().stream().filter(line -> line.startsWith(prefix)).toList();
  }

  public List<String> linesExcept(String prefix) {
    return lines().stream().filter(line -> !line.startsWith(prefix)).toList();
  }

  /** The one line on stderr, which must be the agent's. */
  public String onlyMessage() {
    assertThat(err.lines()).as("stderr").singleElement().asString().startsWith("[lazylog] ");
    return err.strip();
  }
}
