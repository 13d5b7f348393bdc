package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;

/** What is shipped, and what the README promises. */
class PackageIT {
  private static final String ASPECTJ = "META-INF/aspectj/";

  @Test
  void aspectjIsTheReleaseByteForByte() throws IOException {
    try (JarFile agent = new JarFile(Project.AGENT.toFile());
        JarFile release = new JarFile(Libraries.jar("org.aspectj:aspectjweaver:1.9.27").toFile())) {
      List<String> classes =
          release.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(
              agent.stream()
                  .map(JarEntry::getName)
                  .filter(name -> name.startsWith(ASPECTJ) && name.endsWith(".class")))
          .hasSameSizeAs(classes);
      for (String name : classes) {
        assertThat(agent.getInputStream(agent.getEntry(ASPECTJ + name)).readAllBytes())
            .as(name)
            .isEqualTo(release.getInputStream(release.getEntry(name)).readAllBytes());
      }
    }
  }

  @Test
  void theAgentPutsOnlyItsOwnPackagesOnTheClassPathAndKeepsItsLicences() throws IOException {
    try (JarFile jar = new JarFile(Project.AGENT.toFile())) {
      List<String> names = jar.stream().map(JarEntry::getName).toList();

      assertThat(names.stream().filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("io/lazylog/") || name.startsWith(ASPECTJ));
      assertThat(names)
          .contains(
              "META-INF/lazylog/aop.xml",
              ASPECTJ + "LICENSE-AspectJ.adoc",
              "META-INF/THIRD-PARTY.txt")
          .noneMatch(
              name ->
                  name.startsWith("META-INF/services/")
                      || name.equals("META-INF/aop.xml")
                      || name.matches("(?i)(?!io/lazylog/agentruntime/library/).*log4j.*"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("io.lazylog.agent");
      for (JarEntry entry :
          jar.stream().filter(entry -> entry.getName().endsWith(".class")).toList()) {
        assertThat(jar.getInputStream(entry).readNBytes(8)[7])
            .as(entry.getName())
            .isLessThanOrEqualTo((byte) Opcodes.V1_8);
      }
    }
  }

  @Test
  void theClassesThatAStartLoadsNeedNoInflating() throws IOException {
    try (JarFile jar = new JarFile(Project.AGENT.toFile())) {
      assertThat(
              jar.stream()
                  .filter(
                      entry ->
                          entry
                              .getName()
                              .matches("io/lazylog/(weaver|agentruntime|shaded/asm)/.*\\.class")))
          .isNotEmpty()
          .allMatch(entry -> entry.getMethod() == JarEntry.STORED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"agent/target/lazylog-agent", "annotations/target/lazylog-annotations-VERSION"})
  void sourcesAndJavadocAreBuilt(String artifact) {
    for (String kind : List.of("-sources.jar", "-javadoc.jar")) {
      assertThat(Project.ROOT.resolve(artifact.replace("VERSION", Project.VERSION) + kind))
          .isNotEmptyFile();
    }
  }

  @OnEachJdk
  void theSamplePrintsTheTraceThatTheReadmeShows(Jdk jdk) {
    String shop = Project.ROOT.resolve("sample/target/shop.jar").toString();

    Run plain = new Jvm(jdk).run("-jar", shop).healthy();
    Run lazy = new Jvm(jdk).agent().run("-jar", shop).healthy();

    assertThat(lazy.out().replaceAll("in \\d+ ms", ""))
        .contains(plain.out().replaceAll("in \\d+ ms", "").lines().toList());
    List<String> trace =
        lazy.linesExcept("  INFO").stream()
            .map(line -> line.strip().replaceAll("after [\\d.]+ ms", "after _ ms"))
            .toList();
    assertThat(trace).hasSize(10);
    assertThat(
            Io.read(Project.ROOT.resolve("README.md"))
                .replaceAll("\\(\\d+\\.\\d{3} ms\\)", "(_ ms)")
                .replaceAll("after [\\d.]+ ms", "after _ ms"))
        .contains(trace);
  }

  @Test
  void theDocumentedConfigurationSwitchesTracingOnWhileRunning() {
    String xml =
        Io.read(Project.ROOT.resolve("docs/tracing.md"))
            .replaceAll("(?s).*?(<Configuration monitorInterval.*?</Configuration>).*", "$1");
    Path configuration = Io.write(Project.scratch("live").resolve("log4j2.xml"), xml);

    Run run =
        Program.compile("live", Libraries.LOG4J)
            .jvm(Jdk.current())
            .flags("-Dlog4j2.configurationFile=" + configuration)
            .agent("trace=com.acme.billing..*")
            .run("live.Main", configuration.toString())
            .healthy();

    assertThat(run.out()).contains("Enter total(round=2)").doesNotContain("round=1");
  }
}
