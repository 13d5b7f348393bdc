package io.lazylog.it.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Runs the {@code weave} command. */
public final class Weave {
  private static final Map<List<Object>, Path> WOVEN = new ConcurrentHashMap<>();

  private Weave() {}

  public static Run run(Object... arguments) {
    return new Jvm(Jdk.current())
        .lazylog(Stream.concat(Stream.of("weave"), Stream.of(arguments)).toArray())
        .awaitEnd();
  }

  /** Returns the output. */
  public static Path of(Path input, Object... arguments) {
    Path output = Project.scratch("woven").resolve(input.getFileName());
    run(Stream.concat(Stream.of("--output", output, input), Stream.of(arguments)).toArray())
        .succeeded();
    return output;
  }

  static boolean isForTheRunTime(String option) {
    return option.matches("(safe|verbose|indent|timeline|max\\w+|secrets|report)=.*");
  }

  static Path ifClasses(Path entry, List<Path> classPath, List<String> options) {
    if (!Files.isDirectory(entry)
        || Io.filesUnder(entry).stream().noneMatch(file -> file.toString().endsWith(".class"))) {
      return entry;
    }
    List<Path> others = classPath.stream().filter(other -> !other.equals(entry)).toList();
    List<Object> key = List.of(entry, others, options);
    Path woven =
        WOVEN.containsKey(key)
            ? WOVEN.get(key)
            : of(entry, "--class-path", Jvm.join(others), "--options=" + String.join(",", options));
    WOVEN.put(key, woven);
    return woven;
  }
}
