package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.List;

/** Rendering a value must not add a lock order that the program does not have. */
class LockedValuesIT {
  @OnEachJdk
  void twoThreadsThatEachHoldTheOthersArgumentGoOn(Jdk jdk) {
    Run run =
        Program.compile("locks", Libraries.LOG4J)
            .jvm(jdk)
            .agent("trace=locks.Main#meet:locks.Main$Account", "level=info")
            .run("locks.Main")
            .healthy();
    for (String type :
        List.of(
            "locks.Main$Account",
            "locks.Main$Guarded",
            "java.util.Vector",
            "java.util.Collections$SynchronizedMap",
            "java.lang.StringBuffer")) {
      assertThat(run.lines()).contains("INFO Enter meet(other=<" + type + " is locked>)");
    }
    assertThat(run.lines())
        .startsWith("INFO Enter meet(other=[account 1, guarded, [1], {k=1}, text])")
        .endsWith("done")
        .noneMatch(line -> line.contains("balance"));
  }
}
