package io.lazylog.it.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An installed JDK that the tests run on. */
public record Jdk(int version, Path home) {
  private static final List<Jdk> ALL =
      Stream.of(17, 25).map(Jdk::find).flatMap(Optional::stream).toList();

  /** JDK 17 and 25, as far as they are installed; else the one that runs the build. */
  public static List<Jdk> all() {
    return ALL.isEmpty() ? List.of(current()) : ALL;
  }

  public static Jdk current() {
    return new Jdk(Runtime.version().feature(), Path.of(System.getProperty("java.home")));
  }

  /** Skips the test if there is none. */
  public static Jdk require(int version) {
    Optional<Jdk> jdk = find(version);
    org.junit.jupiter.api.Assumptions.assumeTrue(jdk.isPresent(), "set JAVA" + version + "_HOME");
    return jdk.orElseThrow();
  }

  public String tool(String name) {
    return home.resolve("bin").resolve(name).toString();
  }

  /** Looks at JAVA25_HOME and its like, and then beside the JDK that runs the build. */
  private static Optional<Jdk> find(int version) {
    String named = System.getenv("JAVA" + version + "_HOME");
    if (named != null) {
      return Optional.of(new Jdk(version, Path.of(named)));
    }
    try (Stream<Path> neighbours = Io.get(() -> Files.list(current().home.getParent()))) {
      return Stream.concat(Stream.of(current().home), neighbours.sorted())
          .filter(home -> Files.exists(home.resolve("release")))
          .filter(home -> Io.read(home.resolve("release")).contains("JAVA_VERSION=\"" + version))
          .findFirst()
          .map(home -> new Jdk(version, home));
    }
  }

  @Override
  public String toString() {
    return "JDK " + version;
  }
}
