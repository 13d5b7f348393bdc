package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Log4j's flow calls return an argument, which the program may need. */
class UsedResultsTest {
  @TestFactory
  List<DynamicTest> flowCalls() throws Exception {
    return Examples.in(
            """
            class Cases {
              org.apache.logging.log4j.Logger log;

              String returned(Object o) {
                // A result that is returned, stored or thrown keeps the statement
                return log.traceExit("m" + o); // kept: returns an argument that the program uses
              }

              void used(Object o) {
                String text = log.traceExit("m" + o); // kept: returns an argument that the program uses
                throw log.throwing(new IllegalStateException(text)); // kept: returns an argument that the program uses
              }

              Object dropped(Object o) {
                // One that is dropped does not
                log.traceExit("m" + o); // deferred
                log.throwing(new IllegalStateException("m" + o)); // deferred
                // Nor does that of traceEntry, which is null while the level is off
                return log.traceEntry("m" + o); // deferred
              }
            }
            """)
        .tests();
  }
}
