package io.lazylog.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The scan command. CorpusIT shows that its verdicts are the agent's. */
class ScanIT {
  private static final Path CLASSES = Program.compile("scanned", Libraries.SLF4J).classes();
  private static final byte[] SHOP = Io.bytes(CLASSES.resolve("scanned/Shop.class"));

  @Test
  void textIsASummaryAndThenWhatNeedsALook() {
    assertThat(Jvm.scan(CLASSES).healthy().out())
        .isEqualTo(
            """
            1 class, 5 log statements: 2 deferred (0 suspect, 1 to review), 1 kept, 1 guarded, 1 trivial
            1 method would be traced

            Kept: these run as they do without the agent, and need nothing from you
              INFO Shop.java:18 Shop.sell: calls Iterator.next, which changes state

            Traced
              Shop.java:16 scanned.Shop.sell
            """);
  }

  @Test
  void whatIsToBeReviewedIsListedForThoseWhoFailOnIt() {
    assertThat(Jvm.scan("--fail-on=review", CLASSES).out())
        .contains(
            "Shop.java:17 Shop.sell: calls Supplier.get, which is not known to be free of effects");
  }

  @Test
  void jsonOfAWar() {
    Path war =
        zip(
            "app.war",
            Map.of(
                "WEB-INF/lib/shop.jar",
                Io.bytes(zip("shop.jar", Map.of("scanned/Shop.class", SHOP)))));

    Run run = Jvm.scan("--format", "JSON", "--output", "out.json", war).healthy();

    JsonNode statements = Io.json(Io.read(run.directory().resolve("out.json"))).get("statements");
    assertThat(statements.findValuesAsText("verdict"))
        .containsExactly("deferred", "deferred", "kept", "trivial", "guarded");
    assertThat(statements.get(2))
        .isEqualTo(
            Io.json(
                """
                {"class": "scanned.Shop", "method": "sell", "file": "Shop.java", "line": 18, "level": "INFO",
                 "verdict": "kept", "reason": "calls java.util.Iterator.next, which changes state", "review": false}"""));
  }

  @Test
  void namesFromClassFilesStayText() {
    String name = "\"><img src=x onerror=alert(1)>\n\u001b";
    ClassWriter renamed = new ClassWriter(0);
    new ClassReader(SHOP)
        .accept(
            new ClassVisitor(Opcodes.ASM9, renamed) {
              @Override
              public void visitSource(String source, String debug) {
                super.visitSource(name, debug);
              }
            },
            0);
    Path file = Io.write(Project.scratch("names").resolve("Shop.class"), renamed.toByteArray());

    assertThat(Jvm.scan("--format=html", file).healthy().out())
        .contains("&quot;&gt;&lt;img src=x")
        .doesNotContain("<img", "http:", "https:");
    assertThat(
            Io.json(Jvm.scan("--format=json", file).healthy().out())
                .at("/statements/0/file")
                .asText())
        .isEqualTo(name);
    assertThat(Jvm.scan(file).healthy().out()).contains("\\n\\u001b:18");
  }

  @ParameterizedTest
  @CsvSource({
    "--fail-on=kept, 1",
    "--fail-on=review, 1",
    "--fail-on=suspect, 0",
    "--fail-on=kept --level=debug, 0",
    "--level=loud, 2",
    "--fail-on=kept --defer=all, 0",
    "--fail-on=review --options=defer=strict, 0",
    "--fail-on=kept --exclude=scanned.*, 0",
    "--defer=stirct, 2",
    "--format=xml, 2",
    "missing.jar, 2",
    "--output=no/such/directory, 2",
    "--help, 0"
  })
  void exitStatus(String arguments, int status) {
    Run run =
        Jvm.scan(Stream.concat(Stream.of(arguments.split(" ")), Stream.of(CLASSES)).toArray());

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).doesNotContain("\tat ");
  }

  @Test
  void version() {
    assertThat(
            new Jvm(Jdk.current())
                .run("-jar", Project.AGENT.toString(), "--version")
                .healthy()
                .lines())
        .containsExactly("lazylog " + Project.VERSION);
  }

  @Test
  void badInputGetsOneLineEachAndTheScanGoesOn() {
    byte[] nested = Io.bytes(zip("inner.jar", Map.of("a.txt", new byte[0])));
    for (int depth = 0; depth < 3; depth++) {
      nested = Io.bytes(zip("inner.jar", Map.of("inner.jar", nested)));
    }
    Path jar =
        zip(
            "mixed.jar",
            Map.of(
                "Junk.class",
                "junk".getBytes(UTF_8),
                "Cut.class",
                Arrays.copyOf(SHOP, SHOP.length - 20),
                "Huge.class",
                new byte[17 << 20],
                "broken.jar",
                new byte[100],
                "deep.jar",
                nested,
                "scanned/Shop.class",
                SHOP));

    Run run = Jvm.scan(jar).succeeded();

    assertThat(run.out()).startsWith("1 class, 5 log statements");
    assertThat(run.err().lines()).hasSize(5).allMatch(line -> line.startsWith("[lazylog] " + jar));
    assertThat(run.err())
        .contains(
            "Junk.class: skipped: not a class file",
            "Cut.class",
            "limit of 16 MB",
            "broken.jar",
            "limit of 3 archives");
    assertThat(Jvm.scan("--fail-on=review", "--defer=strict", jar).status()).isEqualTo(1);
  }

  private static Path zip(String name, Map<String, byte[]> entries) {
    return Io.zip(Project.scratch("zip").resolve(name), entries);
  }
}
