package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every overload of the APIs that {@code location} covers, before and after its first walk. */
class LocatedOverloadsIT {
  private static final String COMMONS = "commons-logging:commons-logging:1.4.0";
  private static final Program TWICE =
      Program.ofSource(
          """
          public class Main {
            public static void main(String[] args) throws Exception {
              for (int i = 0; i < 2; i++) {
                Class.forName("Calls").getMethod("main", String[].class).invoke(null, (Object) args);
              }
            }
          }""");

  static Stream<Arguments> combinations() {
    String oldLog4j = "org.apache.logging.log4j:log4j-core:2.17.2";
    return Stream.of(
            List.of("log4j2", Libraries.LOG4J),
            List.of("log4j2", oldLog4j),
            List.of("log4j2", Libraries.log4j("log4j-to-slf4j"), Libraries.LOGBACK),
            List.of("slf4j", Libraries.LOGBACK),
            List.of(
                "slf4j", Libraries.SLF4J, Libraries.log4j("log4j-slf4j2-impl"), Libraries.LOG4J),
            List.of("slf4j", "org.slf4j:slf4j-jdk14:2.0.20"),
            List.of("slf4j1", "ch.qos.logback:logback-classic:1.2.13"),
            List.of("slf4j1", "org.apache.logging.log4j:log4j-slf4j-impl:2.17.2", oldLog4j),
            List.of("slf4j1", "org.slf4j:slf4j-jdk14:1.7.36"),
            List.of("commons", "commons-logging:commons-logging:1.2"),
            List.of("commons", COMMONS, Libraries.LOG4J),
            List.of("jul"))
        .map(row -> Arguments.of(row.get(0), row.subList(1, row.size())));
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("combinations")
  void theLogIsTheSame(String api, List<String> backEnd) {
    Program calls = Overloads.compile(api, Libraries.resolve(backEnd.toArray(String[]::new)));
    Supplier<Jvm> jvm =
        () ->
            calls
                .jvm(Jdk.current())
                .classPath(List.of(TWICE.classes()))
                .flags(
                    "-Dlevel=debug",
                    "-Dpattern=%level %C %M %F:%L %m",
                    "-Djava.util.logging.SimpleFormatter.format=%4$s %2$s %5$s%n");
    Run plain = jvm.get().run("Main").succeeded();
    Run located = jvm.get().agent("defer=off", "location=Calls").run("Main").succeeded();

    assertThat(plain.out() + plain.err()).contains("lambda$main$");
    assertThat(located.out()).isEqualTo(plain.out());
    // So lazylog has not said that it leaves a version alone, either.
    assertThat(located.err()).isEqualTo(plain.err());
  }
}
