package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Both jobs over every class of released libraries. The figures go to target/corpus. */
@Tag("servers")
class CorpusIT {
  private static final Program LINK_ALL = Program.compile("corpus");
  private static final String KAFKA = "org.apache.kafka:kafka-clients:4.4.0";
  private static final String HADOOP = "org.apache.hadoop:hadoop-common:3.5.0";
  private static final String OPENSEARCH = "org.opensearch:opensearch:2.19.7";
  private static final String OKHTTP = "com.squareup.okhttp3:okhttp:4.12.0";
  private static final String HAZELCAST = "com.hazelcast:hazelcast:5.7.0";
  private static final List<String> LIBRARIES =
      List.of(
          KAFKA,
          "org.apache.zookeeper:zookeeper:3.9.6",
          HADOOP,
          OPENSEARCH,
          "org.apache.pdfbox:pdfbox:3.0.8",
          "org.apache.spark:spark-core_2.13:4.3.0",
          OKHTTP,
          HAZELCAST,
          "io.netty:netty-handler:4.2.21.Final",
          "org.apache.tomcat.embed:tomcat-embed-core:11.0.29");
  private static final Map<String, JsonNode> SCANS = new HashMap<>();
  private static final Map<String, Run> PLAIN_RUNS = new HashMap<>();

  static Stream<Arguments> guarded() {
    return onEachJdk(LIBRARIES);
  }

  static Stream<Arguments> traced() {
    return onEachJdk(
        List.of(
            OKHTTP,
            "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2",
            KAFKA,
            "org.scala-lang:scala-library:2.13.18",
            // Compiled for Java 1.1, with subroutines.
            "dom4j:dom4j:1.1"));
  }

  @ParameterizedTest
  @MethodSource("guarded")
  void everyClassLinksAsBeforeAndGetsTheVerdictsThatScanShows(Jdk jdk, String library) {
    Run run = link(LINK_ALL.on(library).jvm(jdk).agent("verbose=true"), library);

    assertThat(run.lines())
        .isEqualTo(plain(jdk, library).lines())
        .noneMatch(line -> line.contains("rejected"));
    assertThat(run.err()).doesNotContain("loads as it was");
    Set<String> loaded = classes(run, "linked");
    Set<String> byAgent =
        run.err()
            .lines()
            .filter(line -> line.matches("\\[lazylog] (deferred|kept) .*"))
            .filter(line -> loaded.contains(classIn(line)))
            .collect(Collectors.toSet());
    assertThat(byAgent)
        .isEqualTo(
            statements(library)
                .filter(statement -> loaded.contains(statement.get("class").asText()))
                .filter(statement -> verdict(statement).matches("deferred|kept"))
                .map(CorpusIT::asAgentSaysIt)
                .collect(Collectors.toSet()));
  }

  @Test
  void autoDefersNinetySevenPerCentOfTheStatementsThatDoWork() {
    StringBuilder figures = new StringBuilder();
    for (String library : LIBRARIES) {
      figures.append(library).append(' ').append(scan(library).get("summary")).append('\n');
    }
    Io.write(
        Project.ROOT.resolve("integration-tests/target/corpus/deferral.txt"), figures.toString());

    Map<String, Long> counts =
        LIBRARIES.stream()
            .flatMap(CorpusIT::statements)
            .collect(Collectors.groupingBy(CorpusIT::verdict, Collectors.counting()));
    long deferred = counts.get("deferred");
    assertThat(deferred).isGreaterThan(2000);
    assertThat(100.0 * deferred / (deferred + counts.get("kept"))).isGreaterThanOrEqualTo(97);
  }

  @Test
  void atMostATenthOfTheDeferredStatementsAreSuspect() {
    int deferred =
        LIBRARIES.stream().mapToInt(library -> scan(library).at("/summary/deferred").asInt()).sum();
    int suspect =
        LIBRARIES.stream().mapToInt(library -> scan(library).at("/summary/suspect").asInt()).sum();

    assertThat(suspect).isBetween(1, deferred / 10);
  }

  @Test
  void hazelcastsFacadeNeedsNoOption() {
    assertThat(statements(HAZELCAST)).hasSizeGreaterThan(1000);
  }

  @Test
  void aWriteBehindHarmlessGettersIsSuspect() {
    String hbase = "org.apache.hbase:hbase-server:2.6.1";
    JsonNode report =
        Io.json(
            Jvm.scan("--format=json", "--include=*..BucketCache", Libraries.jar(hbase))
                .healthy()
                .out());

    assertThat(report.get("statements"))
        .filteredOn(statement -> statement.get("method").asText().equals("logStats"))
        .singleElement()
        .matches(
            statement ->
                statement.path("suspectReason").asText().endsWith("BucketCacheStats.lastLogTime"));
  }

  @ParameterizedTest
  @CsvSource({
    HADOOP + ",DataBlocks$BlockUploadData,close,calls java.io.File.delete",
    OPENSEARCH + ",Stopwatch,resetAndLog,Stopwatch.reset"
  })
  void realStatementsWithEffectsAreKept(
      String library, String className, String method, String reason) {
    assertThat(
            statements(library)
                .filter(
                    s ->
                        s.get("class").asText().endsWith(className)
                            && s.get("method").asText().equals(method)))
        .anyMatch(
            statement ->
                verdict(statement).equals("kept")
                    && statement.get("reason").asText().contains(reason));
  }

  @ParameterizedTest
  @MethodSource("traced")
  void tracingEverythingBreaksNoClassAndMissesHardlyAny(Jdk jdk, String library) {
    Run run =
        link(
            LINK_ALL.on(library).jvm(jdk).agent("verbose=true", "trace=*", "exclude=corpus.*"),
            library);

    assertThat(run.lines()).isEqualTo(plain(jdk, library).lines());
    Set<String> withMethods = classes(run, "linked, has methods");
    Set<String> missed = new TreeSet<>(withMethods);
    run.err()
        .lines()
        .filter(line -> line.startsWith("[lazylog] traced "))
        .map(CorpusIT::classIn)
        .forEach(missed::remove);
    Io.write(
        Project.ROOT.resolve(
            "integration-tests/target/corpus/tracing-" + library.split(":")[1] + ".txt"),
        withMethods.size() + " classes with methods; not traced: " + missed + "\n");
    assertThat(missed).hasSizeLessThanOrEqualTo(withMethods.size() / 100);
    assertThat(withMethods).hasSizeGreaterThan(100);
    assertThat(run.err().lines().filter(line -> line.contains("is not traced"))).isEmpty();
    assertThat(run.directory()).isEmptyDirectory();
  }

  private static Stream<Arguments> onEachJdk(List<String> libraries) {
    return Jdk.all().stream()
        .flatMap(jdk -> libraries.stream().map(library -> Arguments.of(jdk, library)));
  }

  private static Run link(Jvm jvm, String library) {
    return jvm.run("corpus.LinkAll", Libraries.jar(library).toString()).succeeded();
  }

  private static Run plain(Jdk jdk, String library) {
    return PLAIN_RUNS.computeIfAbsent(
        jdk + library, key -> link(LINK_ALL.on(library).jvm(jdk), library));
  }

  private static Set<String> classes(Run run, String outcome) {
    return run.lines().stream()
        .filter(line -> line.contains(" " + outcome))
        .map(line -> line.split(" ")[0])
        .collect(Collectors.toSet());
  }

  private static String classIn(String agentLine) {
    String method = agentLine.split(" ")[3];
    return method.substring(0, method.lastIndexOf('.'));
  }

  private static JsonNode scan(String library) {
    return SCANS.computeIfAbsent(
        library,
        key -> {
          String report =
              Jvm.scan(
                      "--format",
                      "json",
                      "--class-path",
                      Jvm.join(Libraries.resolve(library)),
                      Libraries.jar(library))
                  .healthy()
                  .out();
          return Io.json(
              Io.read(
                  Io.write(
                      Project.ROOT.resolve(
                          "integration-tests/target/corpus/" + library.split(":")[1] + ".json"),
                      report)));
        });
  }

  private static Stream<JsonNode> statements(String library) {
    return scan(library).get("statements").valueStream();
  }

  private static String verdict(JsonNode statement) {
    return statement.get("verdict").asText();
  }

  private static String asAgentSaysIt(JsonNode statement) {
    int line = statement.get("line").asInt();
    return "[lazylog] %s %s%s %s.%s%s"
        .formatted(
            verdict(statement),
            statement.get("file").asText(),
            line < 0 ? "" : ":" + line,
            statement.get("class").asText(),
            statement.get("method").asText(),
            verdict(statement).equals("kept") ? ": " + statement.get("reason").asText() : "");
  }
}
