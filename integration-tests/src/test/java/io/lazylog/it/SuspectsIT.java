package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import org.junit.jupiter.api.Test;

/** What a scan tells an operator to look at. */
class SuspectsIT {
  private static final Program PROGRAM = Program.compile("suspects");

  @Test
  void textLeadsWithTheWorstReasonOfEachSuspectAtDebugOrFiner() {
    assertThat(Jvm.scan(PROGRAM.classes()).healthy().out())
        .isEqualTo(
            """
            3 classes, 5 log statements: 4 deferred (3 suspect, 4 to review), 0 kept, 0 guarded, 1 trivial
            0 methods would be traced

            Suspect, at DEBUG or finer: skipped while off, though the arguments do this
              FINE Orders.java:15 Orders.main: calls Stock.source, which does I/O with Files.readString
              FINE Orders.java:16 Orders.main: calls Stock.settled, which waits in LockSupport.parkNanos

            Suspect, at INFO or above: the same, if that level is ever switched off
              INFO Orders.java:14 Orders.main: calls Stock.rate, which assigns Stock.lastAsked

            Not understood: nothing is skipped behind these types
              shop.Orders$Diary, 2 calls: if it does nothing while off, try guard=shop.Orders$Diary.debug/TEST

            By package    ! suspect # deferred     = kept  - guarded  . trivial
              shop                3          1          0          0          0  !!!!!!!!!!!!!!!!!!!!!!!########
              shop.stock          0          0          0          0          1  ........
            """);
  }

  @Test
  void jsonHasTheSameAndFailOnTakesIt() {
    Run run = Jvm.scan("--format=json", "--fail-on=suspect", "--level=debug", PROGRAM.classes());
    JsonNode report = Io.json(run.out());

    assertThat(run.status()).isEqualTo(1);
    assertThat(report.at("/summary/suspect").asInt()).isEqualTo(2);
    assertThat(report.get("statements").findValuesAsText("suspect"))
        .containsExactly("true", "true", "false");
    assertThat(report.get("statements").findValuesAsText("suspectReason"))
        .hasSize(2)
        .first()
        .asString()
        .contains("java.nio.file.Files.readString");
    assertThat(report.at("/unknownLoggers/0/calls").asInt()).isEqualTo(2);
  }

  @Test
  void theLevelMayBeAnyApis() {
    assertThat(Jvm.scan("--level=fine", PROGRAM.classes()).healthy().out()).contains("(2 suspect");
  }

  @Test
  void verboseNamesTheTypesThatAreNotUnderstood() {
    assertThat(
            PROGRAM.jvm(Jdk.current()).agent("verbose=true").run("shop.Orders").succeeded().err())
        .contains(
            "not understood: shop.Orders$Diary, 2 calls: if it does nothing while off, try guard=shop.Orders$Diary.debug/TEST");
  }
}
