package io.lazylog.agent.weave;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.support.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A directory beside the output, in which it is made. The output appears whole or not at all. */
final class Staging implements AutoCloseable {
  /** Where to write the file or directory. */
  final Path result;

  private final Path output;
  private final Path directory;
  private int temporaries;

  Staging(Path input, Path given) throws BadOption, IOException {
    output = real(given.toAbsolutePath().normalize());
    if (output.startsWith(input.toRealPath()) || input.toRealPath().startsWith(output)) {
      throw new BadOption(
          "--output " + given + " overlaps the input, which is never changed; name another place");
    }
    if (Files.exists(output)) {
      requireReplaceable(input, output);
    }
    directory =
        Files.createTempDirectory(
            Files.createDirectories(requireNonNull(output.getParent())), ".lazylog-");
    result = directory.resolve("result");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path temporaryFile() {
    return directory.resolve(Integer.toString(temporaries++));
  }

  synchronized void commit() throws IOException {
    if (Files.isDirectory(output)) {
      Files.move(output, directory.resolve("replaced"));
    }
    Files.move(result, output, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public synchronized void close() {
    if (!Files.exists(directory)) {
      return;
    }
    // Moved first, so that a thread that is still writing adds nothing.
    try (Stream<Path> files =
        Files.walk(
            Files.move(directory, directory.resolveSibling(directory.getFileName() + "-done")))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).collect(Collectors.toList())) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      Console.say("cannot remove " + directory + ": " + e);
    }
  }

  /**
   * An earlier output may be replaced; a directory that holds anything else may be somebody's work.
   */
  private static void requireReplaceable(Path input, Path output) throws BadOption, IOException {
    if (Files.isDirectory(input) ? !Files.isDirectory(output) : !Files.isRegularFile(output)) {
      throw new BadOption(
          "--output "
              + output
              + " is not a "
              + (Files.isDirectory(input) ? "directory" : "file")
              + ", as the input is; name another place");
    }
    try (Stream<Path> files = Files.walk(output)) {
      Optional<Path> other =
          files
              .filter(
                  file ->
                      !Files.exists(input.resolve(output.relativize(file)))
                          && !file.endsWith(RuntimeLibrary.NAME)
                          && !Files.isDirectory(file))
              .findFirst();
      if (other.isPresent()) {
        throw new BadOption(
            "--output holds "
                + other.get()
                + ", which would be lost; remove it, or name another place");
      }
    }
  }

  private static Path real(Path absolute) throws IOException {
    return Files.exists(absolute)
        ? absolute.toRealPath()
        : real(requireNonNull(absolute.getParent())).resolve(absolute.getFileName());
  }
}
