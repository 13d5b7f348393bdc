package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;

/** Showing one of MyBatis's lazy results runs no query. */
class MyBatisIT {
  private static final Program PROGRAM =
      Program.compile(
          "mybatis", "org.mybatis:mybatis:3.5.16", "com.h2database:h2:2.5.252", Libraries.LOG4J);

  @OnEachJdk
  void aLazyPropertyLoadsWhenTheProgramAsksForIt(Jdk jdk) {
    Run plain = PROGRAM.jvm(jdk).run("teams.Main").healthy();
    Run traced = PROGRAM.jvm(jdk).agent().flags(Service.TRACE).run("teams.Main").healthy();

    assertThat(traced.linesStartingWith("players"))
        .containsExactly("players [ann]")
        .isEqualTo(plain.linesStartingWith("players"));
    String team = "Team[id=1, players=<not loaded>, ...]";
    assertThat(traced.linesStartingWith("TRACE Enter"))
        .containsExactly(
            "TRACE Enter show(value=" + team + ")",
            "TRACE Enter show(value=[" + team + "])",
            "TRACE Enter show(value=Match[home=" + team + "])",
            "TRACE Enter show(value=League[leader.players=<not loaded>, ...])",
            "TRACE Enter show(value=" + team + ")",
            "TRACE Enter show(value=team 1 of [ann])");
  }
}
