package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import org.junit.jupiter.api.Test;

/** Disabled statements that work on real libraries, run without and with the agent. */
class LibraryEffectsIT {
  @Test
  void aBodyThatOnlyALogLineReadsStillFreesItsConnection() {
    Program program =
        Program.compile("drained", Libraries.LOG4J, "com.squareup.okhttp3:okhttp:4.12.0");

    Run plain = program.jvm(Jdk.current()).run("drained.Polling").healthy();
    Run lazy = program.jvm(Jdk.current()).agent().run("drained.Polling").healthy();

    assertThat(plain.lines()).containsExactly("eval", "eval", "eval", "connections 1");
    assertThat(lazy.lines()).isEqualTo(plain.linesExcept("eval"));
  }

  @Test
  void aLazyCollectionThatOnlyALogLineTouchesIsStillLoaded() {
    Program program =
        Program.compile(
            "entities",
            Libraries.LOG4J,
            "org.hibernate.orm:hibernate-core:7.4.17.Final",
            "com.h2database:h2:2.5.252");

    Run plain = program.jvm(Jdk.current()).run("entities.Library").succeeded();
    Run lazy = program.jvm(Jdk.current()).agent().run("entities.Library").succeeded();

    assertThat(lazy.linesStartingWith("authors"))
        .hasSize(3)
        .containsOnly("authors [Ada]")
        .isEqualTo(plain.linesStartingWith("authors"));
  }

  @Test
  void aSerialiserIsSkippedAndStillServesTheProgram() {
    Program program =
        Program.compile(
            "serialised", Libraries.LOG4J, "com.fasterxml.jackson.core:jackson-databind:2.22.3");

    Run plain = program.jvm(Jdk.current()).run("serialised.Json").healthy();
    Run lazy = program.jvm(Jdk.current()).agent().run("serialised.Json").healthy();

    assertThat(plain.lines()).containsExactly("eval", "eval", "sent {\"total\":7}");
    assertThat(lazy.lines()).containsExactly("eval", "sent {\"total\":7}");
  }
}
