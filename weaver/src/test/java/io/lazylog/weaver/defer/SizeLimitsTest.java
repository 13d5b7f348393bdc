package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A guard never takes a method past a limit of the JIT or the JVM. */
class SizeLimitsTest {
  @TestFactory
  List<DynamicTest> longMethods() throws Exception {
    return Examples.in(
            """
            class Cases {
              static Logger log;
              static String work() { return "w"; }

              static void nearTheJitLimit(int x) {
                %1$s
                // A guard that would pass 8000 bytes is not added
                log.debug(work()); // kept: too long for the JIT
              }

              static void belowTheJitLimit(int x) {
                %2$s
                // One that fits is
                log.debug(work()); // deferred
              }

              static void pastTheJitLimit(int x) {
                %1$s %2$s
                // A method that the JIT leaves alone already has nothing to lose
                log.debug(work()); // deferred
              }

              static {
                int x = 0;
                %1$s
                // Nor has a class initialiser, which runs once
                log.debug(work()); // deferred
              }

              static void nearTheJvmLimit(int x) {
                %3$s
                // A guard that would pass 64 KB is not added
                log.debug(work()); // kept: too long for the JVM
              }
            }
            """
                .formatted(filling(7_985), filling(7_800), filling(65_520)))
        .tests();
  }

  /** Code of at most this many bytes. The statement and the return take 12 more. */
  private static String filling(int bytes) {
    return "x++;".repeat(bytes / 3);
  }
}
