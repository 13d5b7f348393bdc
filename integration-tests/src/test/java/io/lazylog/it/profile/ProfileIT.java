package io.lazylog.it.profile;

import static io.lazylog.it.profile.Profiles.PROGRAM;
import static io.lazylog.it.profile.Profiles.causes;
import static io.lazylog.it.profile.Profiles.profile;
import static io.lazylog.it.profile.Profiles.share;
import static io.lazylog.it.profile.Profiles.start;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Started;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What the command finds in a running JVM. */
@EnabledOnOs(OS.LINUX)
class ProfileIT {
  private static final int ENOUGH = 200;

  @OnEachJdk(also = {8, 11, 21})
  void eachShapeOfStatementHasItsOwnSamples(Jdk jdk) {
    // Only the optimising compiler inlines so much.
    try (Started target = start(PROGRAM.jvm(jdk).flags("-XX:TieredStopAtLevel=4"))) {
      JsonNode report = profile(target, ENOUGH);

      assertThat(causes(report))
          .isEqualTo(
              Map.of(
                  "sharedLine", "skippable",
                  "severalLines", "skippable",
                  "lambda", "skippable",
                  "inlined", "skippable",
                  "kept", "kept",
                  "written", "written"));
      // Four of the fifteen texts are skippable. Ten more share a line with one of them.
      assertThat(share(report, "skippable", "allocation")).isBetween(0.08, 0.5);
      assertThat(share(report, "skippable", "cpu")).isBetween(0.03, 0.5);
      assertThat(report.get("recommendedOptions").asText())
          .isEqualTo("include=profiled.Work,location=profiled.Work");
      assertThat(report.at("/locations/0/class").asText()).isEqualTo("profiled.Work");
      assertThat(report.get("notes").toString()).doesNotContain("were cut", "jars");
      assertThat(report.get("problems")).isEmpty();
    }
  }

  @Test
  void underTheAgentOrWovenOnlyTheRestIsLeft() {
    for (Jvm jvm :
        new Jvm[] {
          PROGRAM
              .jvm(Jdk.current())
              .agent("include=profiled.Work", "location=profiled.Work", "report=skips.json"),
          PROGRAM.jvm(Jdk.current()).woven("location=profiled.Work")
        }) {
      try (Started target = start(jvm)) {
        JsonNode report = profile(target, ENOUGH);

        assertThat(causes(report)).isEqualTo(Map.of("kept", "kept", "written", "written"));
        assertThat(report.get("answer").asText()).startsWith("lazylog is at work here");
        assertThat(report.get("recommendedOptions").asText()).isEmpty();
      }
    }
  }

  @Test
  void aBootJarIsFoundEvenAfterItWasReplaced() {
    Path original = BootJar.of(PROGRAM, "profiled.Main");
    Path jar = Io.write(Project.scratch("boot").resolve("app.jar"), Io.bytes(original));
    try (Started target = start(new Jvm(Jdk.current()), "-jar", jar.toString())) {
      Io.get(() -> Files.deleteIfExists(jar));
      Io.write(jar, "the next release");

      assertFindsTheStatements(target);
    }
  }

  @Test
  void aWarInTomcatIsFound() {
    Map<String, byte[]> entries = Io.entries("WEB-INF/classes/", PROGRAM.classes());
    PROGRAM
        .libraries()
        .forEach(jar -> entries.put("WEB-INF/lib/" + jar.getFileName(), Io.bytes(jar)));
    Path war = Io.zip(Project.scratch("war").resolve("shop.war"), entries);
    Program host =
        Program.compile("profiled-host", "org.apache.tomcat.embed:tomcat-embed-core:11.0.29");
    try (Started target = start(host.jvm(Jdk.current()), "host.Host", war.toString())) {
      assertFindsTheStatements(target);
    }
  }

  @Test
  void theModulePathIsFound() {
    Path jar =
        Io.zip(
            Project.scratch("modules").resolve("profiled.jar"), Io.entries("", PROGRAM.classes()));
    Jvm jvm = new Jvm(Jdk.current()).classPath(PROGRAM.libraries());
    try (Started target =
        start(jvm, "-p", jar.getParent().toString(), "-m", "profiled/profiled.Main")) {
      assertFindsTheStatements(target);
    }
  }

  private static void assertFindsTheStatements(Started target) {
    JsonNode report = profile(target, ENOUGH / 5);
    assertThat(causes(report)).containsValue("skippable");
    assertThat(report.get("notes").toString()).doesNotContain("jars");
  }
}
