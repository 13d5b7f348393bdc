package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import org.junit.jupiter.api.Test;

/** Home-made wrappers, and methods that only look like them. */
class WrappersIT {
  private static final String GUARD = "guard=wrappers.LogUtil.note/isWanted";
  private static final Program PROGRAM = Program.compile("wrappers", Libraries.LOGBACK);

  @OnEachJdk(also = {8, 11, 21})
  void theirTestsAreHoistedAndNothingElseChanges(Jdk jdk) {
    assertSkipsOnlyWhileOff(jdk, PROGRAM.jvm(jdk).agent(GUARD));
  }

  @OnEachJdk
  void wovenTheyFareAlike(Jdk jdk) {
    assertSkipsOnlyWhileOff(jdk, PROGRAM.jvm(jdk).woven(GUARD));
  }

  private static void assertSkipsOnlyWhileOff(Jdk jdk, Jvm lazylog) {
    String[] plain = PROGRAM.jvm(jdk).run("wrappers.Main").healthy().out().split("---");
    Run run = lazylog.run("wrappers.Main").succeeded();
    String[] lazy = run.out().split("---");

    assertThat(lazy[0])
        .contains("overridden", "inverted", "passes")
        .isEqualTo(plain[0].replaceAll("eval .*\\R", ""));
    assertThat(lazy[1]).contains("declared 7", "on super 0").isEqualTo(plain[1]);
    assertThat(run.onlyMessage())
        .contains("wrappers.Main$2 are not skipped: before any level is tested");
  }

  @Test
  void aDeclaredTestThatDoesNotExistIsReportedAndSkipsNothing() {
    Run run =
        PROGRAM
            .jvm(Jdk.current())
            .agent("guard=wrappers.LogUtil.note/isWnated")
            .run("wrappers.Main")
            .succeeded();

    assertThat(run.err().lines())
        .allMatch(line -> line.startsWith("[lazylog] "))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("wrappers.LogUtil has no method isWnated"),
            line -> assertThat(line).contains("wrappers.Main$2 are not skipped"));
    assertThat(run.linesStartingWith("eval 7")).hasSize(2);
  }
}
