package io.lazylog.it.support;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JVM to fork. It has the agent only if {@link #agent} is called. */
public final class Jvm {
  private final Jdk jdk;
  // For a quicker start only; the agent needs no flag.
  private final List<String> flags =
      new ArrayList<>(
          List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"));
  private final List<Path> classPath = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  public Jvm(Jdk jdk) {
    this.jdk = jdk;
  }

  public static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Runs {@code lazylog-agent.jar scan}. */
  public static Run scan(Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of("-Xmx256m", "-jar", Project.AGENT.toString(), "scan"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new Jvm(Jdk.current()).run(command.toArray(String[]::new));
  }

  public Jvm agent(String... options) {
    return flags(
        "-javaagent:"
            + Project.AGENT
            + (options.length == 0 ? "" : "=" + String.join(",", options)));
  }

  /** Drops the flags so far, as a measurement needs. */
  public Jvm withDefaultFlags() {
    flags.clear();
    return this;
  }

  public Jvm flags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  public Jvm classPath(List<Path> entries) {
    classPath.addAll(entries);
    return this;
  }

  public Jvm env(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public List<String> command(String... mainAndArguments) {
    List<String> command = new ArrayList<>(List.of(jdk.tool("java")));
    command.addAll(flags);
    if (!classPath.isEmpty()) {
      command.addAll(List.of("-cp", join(classPath)));
    }
    command.addAll(List.of(mainAndArguments));
    return command;
  }

  public Run run(String... mainAndArguments) {
    return Run.of(command(mainAndArguments), environment, Project.scratch("run"));
  }
}
