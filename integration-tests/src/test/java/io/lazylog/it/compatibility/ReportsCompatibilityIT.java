package io.lazylog.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What other programs read: scan's JSON and status, the savings report, MBean and timeline. */
class ReportsCompatibilityIT {
  private static final Program PROGRAM = Program.compile("compatibility/reports");
  private static final String MAIN = "reports.Shop";

  @Test
  void scansJson() {
    Path corrupt = Io.write(Project.scratch("corrupt").resolve("Corrupt.class"), "no class");

    Run run = Jvm.scan("--format", "json", PROGRAM.classes(), corrupt.getParent()).succeeded();

    JsonNode report = Io.json(run.out());
    assertHolds(
        report,
        """
        {"formatVersion": 1,
         "summary": {"classes": 1, "deferred": 2, "kept": 1, "guarded": 1, "trivial": 1,
                     "review": 1, "traced": 1},
         "statements": [
           {"class": "reports.Shop", "method": "sell", "file": "Shop.java", "line": 33,
            "level": "FINE", "verdict": "deferred", "review": false},
           {"line": 35, "level": "DYNAMIC", "verdict": "deferred", "review": true},
           {"line": 36, "level": "FINER", "verdict": "kept", "review": false},
           {"line": 37, "level": "FINEST", "verdict": "trivial", "review": false},
           {"line": 39, "level": "FINE", "verdict": "guarded", "review": false}],
         "traced": [
           {"class": "reports.Shop", "method": "sell", "file": "Shop.java", "line": 32,
            "level": "TRACE"}]}""");
    assertThat(report.get("statements"))
        .allMatch(statement -> statement.path("reason").isTextual())
        .allMatch(
            statement ->
                statement.path("reviewReason").isTextual() == statement.get("review").asBoolean());
    assertThat(report.get("problems")).singleElement().matches(JsonNode::isTextual);
  }

  @Test
  void scanTakesEachOfItsOptionsAndEndsWithZeroIfItFindsNothing() {
    Path aopXml = Io.write(Project.scratch("config").resolve("aop.xml"), "<aspectj/>");

    Run run =
        Jvm.scan(
            "--format=json",
            "--output=scan.json",
            "--fail-on=kept",
            "--class-path=" + Project.ANNOTATIONS,
            "--defer=all",
            "--trace=reports.Shop",
            "--include=reports..*",
            "--exclude=legacy..*",
            "--config=" + aopXml,
            "--eager=legacy.Ids.allocate",
            "--guard=legacy.Audit.note/isEnabled",
            "--options=level=info,indent=true",
            PROGRAM.classes());

    assertHolds(
        Io.json(Io.read(run.succeeded().directory().resolve("scan.json"))),
        """
        {"summary": {"kept": 0}, "traced": [{"level": "INFO"}, {"level": "TRACE"}]}""");
  }

  @Test
  void scanEndsWithOneForFindingsAndUnreadableInput() {
    Path corrupt = Io.write(Project.scratch("corrupt").resolve("corrupt.jar"), "no jar");

    Run kept = Jvm.scan("--fail-on", "kept", "--format", "text", PROGRAM.classes());
    Run review = Jvm.scan("--fail-on", "review", "--format=html", "-o=a.html", PROGRAM.classes());
    Run unreadable = Jvm.scan(corrupt);

    assertThat(List.of(kept, review, unreadable)).extracting(Run::status).containsOnly(1);
    assertThat(kept.out()).contains("Shop.java:36");
    assertThat(review.directory().resolve("a.html")).content().contains("<html", "Shop.java");
  }

  @Test
  void scanEndsWithTwoForWrongUsageABadOptionOrAMissingPath() {
    assertThat(
            List.of(
                Jvm.scan(), Jvm.scan("--defer=sometimes", PROGRAM.classes()), Jvm.scan("absent")))
        .extracting(Run::status)
        .containsOnly(2);
  }

  @Test
  void theSavingsReportAsTextAndOverJmx() {
    Run run = PROGRAM.jvm(Jdk.current()).agent("report=skips.txt").run(MAIN).healthy();

    assertThat(Io.read(run.directory().resolve("skips.txt")).lines())
        .containsExactly(
            "     skipped  level   statement",
            "           2  FINE    Shop.java:33 reports.Shop.sell",
            "           1  DYNAMIC Shop.java:35 reports.Shop.sell",
            "           3  in all");
    assertThat(run.lines())
        .containsExactly(
            "total 3",
            "2  FINE    Shop.java:33 reports.Shop.sell",
            "1  DYNAMIC Shop.java:35 reports.Shop.sell");
  }

  @Test
  void theSavingsReportAsJsonAndTheTimelineNamedAfterTheProcess() {
    Run run =
        PROGRAM
            .jvm(Jdk.current())
            .agent("report=skips-%p.json", "timeline=calls-%p.json")
            .run(MAIN)
            .healthy();

    List<Path> files = Io.filesUnder(run.directory());
    assertThat(files.stream().map(file -> file.getFileName().toString().replaceAll("\\d+", "PID")))
        .containsExactly("calls-PID.json", "skips-PID.json");
    assertHolds(
        Io.json(Io.read(files.get(1))),
        """
        {"formatVersion": 1, "totalSkipped": 3, "statements": [
          {"class": "reports.Shop", "method": "sell", "file": "Shop.java", "line": 33,
           "level": "FINE", "skipped": 2},
          {"line": 35, "skipped": 1}]}""");
    JsonNode timeline = Io.json(Io.read(files.get(0)));
    assertHolds(
        timeline,
        """
        [{"ph": "M", "pid": 1, "name": "process_name", "args": {"name": "java"}},
         {"ph": "M", "pid": 1, "name": "thread_name", "args": {"name": "main"}},
         {"ph": "B", "pid": 1, "name": "reports.Shop.sell"},
         {"ph": "E", "pid": 1, "name": "reports.Shop.sell"}]""");
    assertThat(List.of(timeline.get(2), timeline.get(3)))
        .allMatch(event -> event.path("ts").isNumber())
        .allMatch(event -> event.path("tid").equals(timeline.get(1).get("tid")));
  }

  /** Equal, except that objects may have further fields. */
  private static void assertHolds(JsonNode actual, String expected) {
    assertHolds(actual, Io.json(expected), "");
  }

  private static void assertHolds(JsonNode actual, JsonNode expected, String path) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  assertHolds(
                      actual.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
    } else if (expected.isArray()) {
      assertThat(actual).as(path).hasSameSizeAs(expected);
      for (int i = 0; i < expected.size(); i++) {
        assertHolds(actual.path(i), expected.get(i), path + "/" + i);
      }
    } else {
      assertThat(actual.toString()).as(path).isEqualTo(expected.toString());
    }
  }
}
