package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What becomes of a statement when there is more code beneath it than is read. */
class ReadingLimitsTest {
  @TestFactory
  List<DynamicTest> depthAndDistance() throws Exception {
    return Examples.in(
            """
            class Cases {
              static List<String> items;
              %s
              void run(Logger log) {
                // The statement's own class is read twelve calls deep, and what goes deeper is kept
                log.debug("" + own12()); // deferred
                log.debug("" + deep13()); // kept: deeper than the analysis follows
                // A class that it calls is read to a depth of 24, and what goes deeper is kept
                log.debug("" + Called.m24()); // kept from strict
                log.debug("" + Called.m25()); // kept from auto: Called.m25, which calls deeper than the analysis follows
                // An effect is seen up to three classes away
                log.debug(Third.text()); // kept from auto: clears Cases.items (in demo.Last.text)
                log.debug(Fourth.text()); // kept from strict
                // A long method is read in a class that is called, but not further off
                log.debug(Last.longText(1)); // kept from auto: clears Cases.items
                log.debug(Second.longText()); // kept from strict
              }
            }
            class Called { %s }
            class Fourth { static String text() { return Third.text(); } }
            class Third { static String text() { return Second.text(); } }
            class Second {
              static String text() { return Last.text(); }
              static String longText() { return Last.longText(1); }
            }
            class Last {
              static String text() { Cases.items.clear(); return ""; }
              static String longText(int n) { %s return text(); }
            }
            """
                .formatted(
                    chain("own", 12) + chain("deep", 13),
                    chain("m", 25),
                    "n = n * 3 + 1;".repeat(200)))
        .tests();
  }

  /** Methods of which the nth is n calls deep, all on one line. */
  private static String chain(String name, int length) {
    StringBuilder methods = new StringBuilder("static int " + name + "1() { return 1; }");
    for (int n = 2; n <= length; n++) {
      methods.append("static int %s%d() { return %s%d(); }".formatted(name, n, name, n - 1));
    }
    return methods.toString();
  }
}
