package io.lazylog.it.profile;

import static io.lazylog.it.profile.Profiles.PROGRAM;
import static io.lazylog.it.profile.Profiles.begin;
import static io.lazylog.it.profile.Profiles.jcmd;
import static io.lazylog.it.profile.Profiles.run;
import static io.lazylog.it.profile.Profiles.start;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Started;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** How the command gets its samples, and what it leaves behind. */
@EnabledOnOs(OS.LINUX)
class RecorderIT {
  private static final String SECRET = "hunter2";

  @Test
  void itsRecordingEndsHoweverTheCommandDoesAndOthersGoOn() {
    try (Started target = start(PROGRAM.jvm(Jdk.current()))) {
      jcmd(target, "JFR.start", "name=theirs");
      for (String signal : List.of("TERM", "KILL")) {
        try (Started command = beginRecording(target)) {
          Path directory = directoryOfRecording(target);
          assertThat(directory).isDirectory();
          command.signal(signal);
          target.await(() -> !Files.exists(directory));
        }
        assertThat(jcmd(target, "JFR.check")).contains("name=theirs").doesNotContain("lazylog");
      }

      assertThat(jcmd(target, "VM.class_hierarchy")).doesNotContain("lazylog");
      assertThat(target.out() + target.err()).isEqualTo("> ready\n");
      assertThat(target.directory()).isEmptyDirectory();
    }
  }

  @Test
  void aProgramThatEndsMeanwhileStillGetsItsReport() {
    try (Started target = start(PROGRAM.jvm(Jdk.current()));
        Started command = beginRecording(target)) {
      Path directory = directoryOfRecording(target);
      target.ask("exit");
      Run run = command.awaitEnd().succeeded();

      assertThat(run.err()).contains("has ended");
      assertThat(run.out()).contains("samples of processor time");
      assertThat(directory).doesNotExist();
    }
  }

  @Test
  void whatCannotBeRecordedGetsOneLine() {

    try (Started target = start(PROGRAM.jvm(Jdk.current()).flags("-XX:-FlightRecorder"));
        Started other = Started.of(List.of("sleep", "300"), Map.of(), target.directory())) {
      assertFails(run(target.pid()), 1, "cannot start Flight Recorder");
      assertFails(run(other.pid()), 1, "is not a JVM");
      assertFails(run(target.pid(), "--for", "soon"), 2, "bad value 'soon' for --for");
      assertFails(run(target.pid(), "-o", "missing/page.html"), 2, "cannot write");
      assertThat(other.process().isAlive()).isTrue();
    }
  }

  @Test
  void recordingsFromElsewhereAddUpAndShowNoneOfTheirEnvironment() {
    Path file = Project.scratch("recording").resolve("one.jfr");
    try (Started target =
        start(PROGRAM.jvm(Jdk.current()).env("KEY", SECRET).flags("-Dkey=" + SECRET))) {
      jcmd(target, "JFR.start", "name=theirs", "settings=profile");
      Profiles.profile(target, 200);
      jcmd(target, "JFR.stop", "name=theirs", "filename=" + file);
    }
    Path classes = PROGRAM.classes();
    Run one = run("--recording", file, classes, "--format", "json").healthy();
    Run two = run("--recording", file, "--recording", file, classes, "--format=json").healthy();
    Run page = run("--recording", file, classes, "--format=html", "--fail-on=kept");
    Run atTrace = run("--recording", file, classes, "--running-at", "trace").healthy();

    assertThat(Io.json(two.out()).get("samples").asInt())
        .isEqualTo(2 * Io.json(one.out()).get("samples").asInt());
    assertThat(Profiles.share(Io.json(two.out()), "skippable", "cpu"))
        .isPositive()
        .isEqualTo(Profiles.share(Io.json(one.out()), "skippable", "cpu"));
    assertThat(page.status()).isEqualTo(1);
    assertThat(page.out()).contains("Work.severalLines", "stacks that were cut");
    // Its locations take about as much as makes them worth an option.
    assertThat(atTrace.out())
        .matches("(?s)lazylog is (not worth adding|worth adding: finding the caller).*")
        .containsPattern("(?m)^skippable +0% \\(.*\\) +0% ");
    assertThat(one.out() + page.out() + atTrace.out()).doesNotContain(SECRET);

    Path cut = Io.write(file.resolveSibling("cut.jfr"), Arrays.copyOf(Io.bytes(file), 5000));
    assertFails(run("--recording", cut, classes), 1, "cut.jfr: cut off");
    assertFails(run("--recording", Project.AGENT, classes), 1, "not a Flight Recorder file");
    assertFails(run("--recording", file, "gone.jar"), 2, "gone.jar: no such file");
    assertThat(run("--recording", file, PROGRAM.libraries().get(0)).healthy().out())
        .startsWith("It cannot be told")
        .contains("none of the jars has (profiled.Work");
  }

  private static Started beginRecording(Started target) {
    Started command = begin(target.pid(), "--for", "1h");
    return command.await(() -> command.err().contains("] recording "));
  }

  private static Path directoryOfRecording(Started target) {
    return Pattern.compile("lazylog-profile-\\d+")
        .matcher(jcmd(target, "JFR.check"))
        .results()
        .map(name -> Path.of("/tmp", name.group()))
        .findFirst()
        .orElseThrow();
  }

  private static void assertFails(Run run, int status, String cause) {
    assertThat(run.onlyMessage()).contains(cause);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }
}
