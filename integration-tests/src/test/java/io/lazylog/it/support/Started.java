package io.lazylog.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that may still be running. Closing kills it. */
public record Started(Process process, Path output, Path directory) implements AutoCloseable {
  private static final int TIMEOUT_MINUTES = 5;

  public static Started of(List<String> command, Map<String, String> environment, Path directory) {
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
    return new Started(Io.get(builder::start), output, directory);
  }

  public long pid() {
    return process.pid();
  }

  public String out() {
    return Io.read(output.resolve("out"));
  }

  public String err() {
    return Io.read(output.resolve("err"));
  }

  /** Waits for something that this process brings about, and fails if it ends first. */
  public Started await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(TIMEOUT_MINUTES);
    for (boolean mayCome = true;
        !condition.getAsBoolean();
        mayCome = process.isAlive() && System.nanoTime() < deadline) {
      if (!mayCome) {
        throw new AssertionError("waited in vain; see " + output + "\n" + err());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    return this;
  }

  public Started awaitOutput(String text) {
    return await(() -> out().contains(text));
  }

  /** Sends a line to a program that answers each with one that starts with {@code >}. */
  public String ask(String line) {
    int before = answers().size();
    Io.get(
        () -> {
          process.getOutputStream().write((line + "\n").getBytes(UTF_8));
          process.getOutputStream().flush();
          return null;
        });
    return await(() -> answers().size() > before).answers().get(before).substring(1).strip();
  }

  /** Such as {@code STOP}. */
  public void signal(String name) {
    Run.of(List.of("sh", "-c", "kill -" + name + " " + pid()), Map.of(), directory).healthy();
  }

  public Run awaitEnd() {
    boolean ended = Io.get(() -> process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES));
    if (!ended) {
      close();
    }
    assertThat(ended).as("ended in time; see %s", output).isTrue();
    return new Run(process.exitValue(), out(), err(), directory);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private List<String> answers() {
    String out = out();
    return out.substring(0, out.lastIndexOf('\n') + 1)
        .lines()
        .filter(line -> line.startsWith(">"))
        .toList();
  }
}
