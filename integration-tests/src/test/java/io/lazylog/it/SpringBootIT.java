package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An executable jar, with Actuator, spring-aspects and Spring's own AOP, over real HTTP. */
class SpringBootIT {
  private static final Program PROGRAM =
      Program.compile(
          "boot",
          BootJar.starter("webmvc"),
          BootJar.starter("actuator"),
          BootJar.starter("aspectj"),
          "org.springframework:spring-aspects:7.1.0");

  static Stream<Arguments> jars() {
    List<Path> onLog4j =
        Stream.concat(
                PROGRAM.libraries().stream()
                    .filter(
                        jar ->
                            !jar.getFileName()
                                .toString()
                                .matches("(logback|log4j|jul-to|.*starter-logback).*")),
                Libraries.resolve(BootJar.starter("log4j2")).stream())
            .toList();
    Map<String, Path> jars =
        Map.of("Logback", executableJar(PROGRAM.libraries()), "Log4j", executableJar(onLog4j));
    return Jdk.all().stream()
        .flatMap(
            jdk ->
                jars.entrySet().stream()
                    .map(jar -> Arguments.of(jdk, jar.getKey(), jar.getValue())));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("jars")
  void bothJobsWorkAndFollowALevelChange(Jdk jdk, String backEnd, Path jar) {
    Run run = new Jvm(jdk).agent().run("-jar", jar.toString()).healthy();

    assertThat(run.linesExcept("WARN"))
        .containsExactly(
            "spring advice",
            "200 hello ann",
            "204",
            "spring advice",
            "TRACE greet Enter greet(name=bob)",
            "eval bob",
            "DEBUG greet greeting bob",
            "TRACE greet Exit greet: hello bob (_ ms)",
            "200 hello bob",
            "woven by spring-aspects false");
  }

  @Test
  void theAgentsAspectJDoesNotChangeHowSpringMakesProxies() {
    String source =
        """
        @org.springframework.boot.autoconfigure.EnableAutoConfiguration
        public class Plain {
          public static void main(String[] args) {
            var context = org.springframework.boot.SpringApplication.run(Plain.class);
            System.out.println("proxies by " + context.getBean("org.springframework.aop.config.internalAutoProxyCreator").getClass());
          }
        }""";
    Path sources = Io.write(Project.scratch("plain").resolve("Plain.java"), source).getParent();
    Program program =
        Program.compile(
            sources,
            Libraries.resolve(
                BootJar.starter("logback"),
                "org.springframework.boot:spring-boot-autoconfigure:4.2.0"),
            "--release",
            "17");

    assertThat(
            program
                .jvm(Jdk.current())
                .agent()
                .run("Plain")
                .healthy()
                .linesStartingWith("proxies by"))
        .hasSize(1)
        .isEqualTo(
            program.jvm(Jdk.current()).run("Plain").healthy().linesStartingWith("proxies by"));
  }

  @Test
  void scanReadsTheClassesTheLibrariesAndTheAopXmlInside() {
    Path jar =
        executableJar(Libraries.resolve("org.apache.pdfbox:pdfbox-io:3.0.8", Libraries.SLF4J));

    JsonNode report = Io.json(Jvm.scan("--format", "json", jar).healthy().out());

    assertThat(report.get("traced").findValuesAsText("method")).containsExactly("greet");
    assertThat(report.get("statements").findValuesAsText("class"))
        .contains("com.acme.boot.web.Greetings")
        .anyMatch(name -> name.startsWith("org.apache.pdfbox."));
  }

  private static Path executableJar(List<Path> libraries) {
    return BootJar.of(new Program(PROGRAM.classes(), libraries), "com.acme.boot.Application");
  }
}
