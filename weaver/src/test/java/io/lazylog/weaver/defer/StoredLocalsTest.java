package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Tells the program's variables from temporaries, among the locals that arguments assign. */
class StoredLocalsTest {
  private static final String SOURCE =
      """
      class Cases {
        int run(Logger log, Object o, int n, long wide) {
          // A variable that is read later must get its value
          int later;
          log.debug("m" + (later = n * 2)); // kept: assigns
          log.debug("m" + n++); // kept: assigns
          log.debug("m" + (wide += 2)); // kept: assigns
          // That includes a read in a handler, or in the next round of a loop
          int seen = 0;
          try {
            log.debug("m" + (seen = 1)); // kept: assigns
            o.notify();
          } catch (RuntimeException e) {
            return seen;
          }
          for (int round = 0; round < 3; ) {
            log.debug("m" + (round = n)); // kept: assigns
          }
          // A variable that lives only in the arguments need not
          log.debug("m" + (o instanceof String text ? text.length() : 0)); // deferred
          log.debug("m" + switch (n) { case 1 -> { long local = n; local++; yield local; } default -> 0; }); // deferred
          log.debug("m" + switch (o.toString()) { case "a" -> 1; default -> 2; }); // deferred
          return later + (int) wide;
        }
      }
      """;

  @TestFactory
  List<DynamicTest> withVariableNames() throws Exception {
    return Examples.in(SOURCE).tests();
  }

  @TestFactory
  List<DynamicTest> withoutVariableNames() throws Exception {
    return Examples.in(SOURCE).compiledWith("-g:lines").tests();
  }

  @TestFactory
  List<DynamicTest> aVariableInScope() throws Exception {
    return Examples.in(
            """
            class Cases {
              void run(Logger log, int unread) {
                // A named variable is the program's even if nothing reads it again
                log.debug("m" + (unread = 1)); // kept: assigns the variable unread
              }
            }
            """)
        .tests();
  }
}
