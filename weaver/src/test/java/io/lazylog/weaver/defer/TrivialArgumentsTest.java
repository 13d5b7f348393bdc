package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Arguments that cost nothing need no guard. */
class TrivialArgumentsTest {
  @TestFactory
  List<DynamicTest> arguments() throws Exception {
    return Examples.in(
            """
            class Cases {
              static Object shared;
              Cases next;

              void run(org.apache.logging.log4j.Logger log, Object o, Object[] all, boolean flag, int n) {
                // Constants, variables, fields and elements are only fetched
                log.debug("m"); // trivial
                log.debug("{} {}", o, shared); // trivial
                log.debug("{} {}", next.next, all[0]); // trivial
                log.debug((String) o); // trivial
                log.debug(flag ? "yes" : "no"); // trivial
                // A lambda or a method reference defers its own work
                log.debug(() -> "m" + o); // trivial
                log.debug((org.apache.logging.log4j.util.Supplier<?>) o::toString); // trivial
                // Concatenating, calling, boxing and allocating are work
                log.debug("m" + o); // deferred
                log.debug(o.toString()); // deferred
                log.debug("{}", n); // deferred
                log.debug("{}", () -> "m" + o, () -> o); // deferred
                log.debug("{} {}", new Object[] {o, o}); // deferred
                log.debug(flag ? "yes" : "no" + o); // deferred
                // Work that finds the logger is done in any case
                org.apache.logging.log4j.LogManager.getLogger("a" + o).debug("m"); // trivial
              }
            }
            """)
        .tests();
  }
}
