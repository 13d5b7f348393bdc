package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Started;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spring Boot's start-up at DEBUG, with every class located. */
class LocatedServerIT {
  private static final String MESSAGE = " says ";
  private static final Program SERVER = Program.compile("serving", BootJar.starter("webmvc"));

  private static final String PATTERN = "%t|%p|%c|%C|%M|%F|%L" + MESSAGE + "%m%n";

  @ParameterizedTest
  @ValueSource(strings = {"Logback", "Log4j", "java.util.logging"})
  void theLogIsTheSame(String backEnd) {
    List<String> plain = eventsOf(jvm(backEnd));
    List<String> located = eventsOf(jvm(backEnd).agent("location=*..*"));

    assertThat(plain).hasSizeGreaterThan(200);
    assertThat(plain)
        .anyMatch(
            event ->
                event.matches(
                    "(?s).*\\|org\\.springframework[^|]+[| ]doGetBean.*|.*[| ]getSingleton.*"));
    assertThat(located).isEqualTo(plain);
  }

  private static Jvm jvm(String backEnd) {
    List<Path> libraries = new ArrayList<>(SERVER.libraries());
    // With one identity hash for all objects, Spring lists them in the same order in each run.
    Jvm jvm =
        new Jvm(Jdk.current())
            .flags(
                "-Dlogging.level.root=debug", "-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=2");
    if (!backEnd.equals("Logback")) {
      libraries.removeIf(
          jar ->
              jar.getFileName().toString().matches("(logback|log4j|jul-to|.*starter-logback).*"));
    }
    if (backEnd.equals("Log4j")) {
      libraries.addAll(Libraries.resolve(BootJar.starter("log4j2")));
    }
    if (backEnd.equals("java.util.logging")) {
      libraries.addAll(Libraries.resolve("org.slf4j:slf4j-jdk14:2.0.20"));
      String settings =
          """
          handlers=java.util.logging.FileHandler
          java.util.logging.FileHandler.pattern=events.log
          java.util.logging.FileHandler.limit=0
          java.util.logging.FileHandler.formatter=java.util.logging.SimpleFormatter
          """;
      jvm.flags(
          "-Dlogging.config="
              + Io.write(Project.scratch("jul").resolve("jul.properties"), settings),
          "-Djava.util.logging.SimpleFormatter.format=main|%4$s|%3$s|%2$s" + MESSAGE + "%5$s%n");
    } else {
      jvm.flags("-Dlogging.file.name=events.log", "-Dlogging.pattern.file=" + PATTERN);
    }
    return jvm.classPath(List.of(SERVER.classes())).classPath(libraries);
  }

  /** Sorted, since with java.util.logging those of other threads come between. */
  private static List<String> eventsOf(Jvm jvm) {
    try (Started server = jvm.start("com.acme.Server")) {
      server.ask("port");
      assertThat(server.err()).doesNotContain("location=");
      return Io.read(server.directory().resolve("events.log"))
          .transform(log -> Stream.of(log.split("(?m)^(?=[^|\\n]+\\|[A-Z]+\\|)")))
          .filter(event -> event.startsWith("main|"))
          .map(LocatedServerIT::withoutNumbers)
          .sorted()
          .toList();
    }
  }

  /** Messages hold times, ports and addresses. The place before them stays whole. */
  private static String withoutNumbers(String event) {
    int message = event.indexOf(MESSAGE) + 1;
    return event.substring(0, message)
        + event.substring(message).replaceAll("(0x)?[a-f]*\\d[\\da-f]*", "#");
  }
}
