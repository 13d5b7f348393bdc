package io.lazylog.benchmarks;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Programs whose size is the point. Each prints its own measurement. */
final class Generated {
  private static final String CLASSES =
      """
      public class Main {
        public static void main(String[] args) throws Exception {
          long start = System.nanoTime();
          for (int i = 0; i < COUNT; i++) {
            Class.forName("C" + i);
          }
          System.out.println((System.nanoTime() - start) / 1e6);
        }
      }
      """;

  private static final String HOT_METHOD =
      """
      public class Main {
        static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger("off");
        static int hot(int x, int y) {
          log.debug("x" + x);
          PADDING
          return x;
        }
        static int round(int calls) {
          int sum = 0;
          for (int i = 0; i < calls; i++) {
            sum = hot(i, sum);
          }
          return sum;
        }
        public static void main(String[] args) {
          long fastest = Long.MAX_VALUE;
          int sum = 0;
          for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
            long start = System.nanoTime();
            sum += round(10_000);
            fastest = Math.min(fastest, System.nanoTime() - start);
          }
          System.out.println(fastest / 1e4 + " " + sum);
        }
      }
      """;

  private Generated() {}

  /** Prints the milliseconds it takes to load them. */
  static Program classes(int count, int statements) {
    String body = "log.debug(\"x\" + x);".repeat(statements);
    return compile(
        CLASSES.replace("COUNT", Integer.toString(count))
            + IntStream.range(0, count)
                .mapToObj(
                    i ->
                        "class C"
                            + i
                            + " { void run(org.slf4j.Logger log, int x) { "
                            + body
                            + " } }\n")
                .collect(Collectors.joining()));
  }

  /** Prints the nanoseconds of a call. The statement and return take 16 bytes, each step 7. */
  static Program hotMethodBelow(int limit) {
    return compile(HOT_METHOD.replace("PADDING", "x = (x ^ y) + 99;".repeat((limit - 17) / 7)));
  }

  private static Program compile(String source) {
    Path sources = Project.scratch("generated");
    Io.write(sources.resolve("Main.java"), source);
    return Program.compile(sources, Libraries.resolve(Libraries.LOGBACK), "--release", "17");
  }
}
