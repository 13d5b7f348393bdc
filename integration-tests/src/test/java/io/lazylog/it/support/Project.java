package io.lazylog.it.support;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build has put things. */
public final class Project {
  public static final Path ROOT = Path.of(System.getProperty("project.root"));
  public static final String VERSION = System.getProperty("project.version");
  public static final Path AGENT = ROOT.resolve("agent/target/lazylog-agent.jar");
  public static final Path RUNTIME = ROOT.resolve("runtime/target/lazylog-runtime.jar");
  public static final Path ANNOTATIONS =
      ROOT.resolve("annotations/target/lazylog-annotations-" + VERSION + ".jar");

  private Project() {}

  /** A new, empty directory that is kept for a look after a failure. */
  public static Path scratch(String name) {
    return Io.get(
        () ->
            Files.createTempDirectory(
                Files.createDirectories(ROOT.resolve("integration-tests/target/scratch")), name));
  }
}
