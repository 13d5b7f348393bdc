package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;

/** The parts of a message that Kotlin moves out of the call, around inlined lambdas. */
class KotlinTextIT {
  private static final Program PROGRAM = Program.compileKotlin("kotlin-text");

  @OnEachJdk
  void theyAreSkippedUnlessTheyHaveAnEffect(Jdk jdk) {
    Run plain = PROGRAM.jvm(jdk).run("TextKt").healthy();

    assertThat(plain.linesStartingWith("eval")).hasSize(12);
    assertThat(PROGRAM.jvm(jdk).agent().run("TextKt").healthy().lines())
        .containsExactly("2 1")
        .isEqualTo(plain.linesExcept("eval"));
  }

  @OnEachJdk
  void theLogIsTheSameWhileTheLevelIsOn(Jdk jdk) {
    assertThat(PROGRAM.jvm(jdk).flags("-Dlevel=debug").agent().run("TextKt").healthy().lines())
        .contains("DEBUG mapped [a, b]")
        .isEqualTo(PROGRAM.jvm(jdk).flags("-Dlevel=debug").run("TextKt").healthy().lines());
  }
}
