package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of randomly built arguments. A seed always gives the same program. */
class GeneratedArgumentsIT {
  private static final int METHODS = 150;

  private static final String[] HARMLESS = {
    "i", "(int) wide", "field", "array[1]", "list.size()", "text.length()", "3"
  };
  private static final String[] WITH_EFFECT = {
    "i++",
    "--field",
    "(array[0] += 2)",
    "(int) (wide *= 3)",
    "it.next()",
    "atomic.getAndIncrement()",
    "queue.poll()",
    "takesOne()",
    "(text += 'x').length()",
    "shared.append(1).length()"
  };

  /**
   * Each # is another expression, each @ one that can be shown to be harmless if it is, and each $
   * a new name.
   */
  private static final String[] COMBINATIONS = {
    "(# + #)",
    "work(#)",
    "(# > 2 ? # : #)",
    "(# > 1 && # < 9 || # == 4 ? 1 : 0)",
    "(int) (# * 2.5 + (long) #)",
    "new StringBuilder(# > 0 ? \"a\" : \"bb\").append(#).length()",
    "new int[] {#, #}[1]",
    "String.format(\"%s %s\", #, #).length()",
    "(switch (#) { case 1, 2 -> #; case 1000 -> 0; default -> { long $ = #; yield (int) $; } })",
    "(switch (\"k\" + #) { case \"k1\" -> #; default -> 5; })",
    "(switch (#) { default -> { int $ = 0; while ($ < 3) { $++; } yield $; } })",
    "((Object) (\"\" + #) instanceof String $ ? $.length() : #)",
    "list.stream().mapToInt($ -> $ + field).sum()",
    "list.stream().mapToInt($ -> field++).sum()"
  };

  private static final String[] STATEMENTS = {
    "log.debug(\"v\" + #);",
    "log.debug(\"{} {}\", #, #);",
    "log.log(Level.DEBUG, MARKER, new StringBuilder(# > 1 ? \"a\" : \"b\").append(#));",
    "log.atDebug().withThrowable(new Error(\"\" + #)).log(\"f\" + #);",
    "if (i > 0) log.debug(\"v\" + #); else log.debug(\"w\" + #);",
    "for (int $ = 0; $ < 2; $++) log.debug(\"v\" + #);",
    "try { log.debug(\"v\" + #); } finally { field++; }",
    "log.debug(\"v{}\", # + switch (i) { default -> { try { yield 6 / i; } catch (ArithmeticException $) { yield 0; } } });",
    "wrapperLevel = log.isDebugEnabled() ? 1 : 0; debug(# > 0 ? \"p\" + # : \"q\");",
    "field += 1 + switch (i) { default -> { log.debug(\"v\" + #); yield 1; } };",
    "{ String $ = \"v\" + @; log.debug($); }",
    "{ String $ = \"v\" + @; log.debug(\"{} {}\", $, #); }",
    "{ String $ = \"v\" + @; log.debug($); text += $.length(); }",
    "{ String $ = String.format(\"%s\", @); if (@ > 2) log.debug($); }",
    "{ StringBuilder $ = new StringBuilder(); for (int $n : list.subList(0, 3)) $.append($n + @); log.debug($); }",
    "{ StringBuilder $ = i > 1 ? shared : new StringBuilder(); $.append(@); log.debug(\"{}\", $); }",
    "for (int $ : array) log.debug(\"{} {}\", $, \"v\" + @);",
    "for (int $ = 0; $ < 3; $++) { String $s = \"v\" + @; if ($ == 1) continue; log.debug($s); }",
    "{ int $ = 0; for (; $ < 2; $++) log.debug(\"v\" + @); field += $; }",
    "try { String $ = \"v\" + @; log.debug($); } finally { field++; }"
  };

  private Random random;
  private int names;

  @ParameterizedTest(name = "{0}, seed {1}")
  @MethodSource("io.lazylog.it.support.Jdk#withSeeds")
  void eventsAreTheSameWhenOnAndStateIsTheSameWhenOff(Jdk jdk, int seed) {
    random = new Random(seed);
    Path sources =
        Io.write(Project.scratch("generated").resolve("Generated.java"), source()).getParent();
    Program program =
        Program.compile(
            sources,
            Libraries.resolve(Libraries.LOG4J),
            seed % 2 == 0 ? "-g" : "-g:none",
            "--release",
            "17");

    Run plainOff = program.jvm(jdk).run("Generated").healthy();
    Run lazyOff = program.jvm(jdk).agent().run("Generated").healthy();
    Run plainOn = program.jvm(jdk).flags("-Dlevel=debug").run("Generated").healthy();
    Run lazyOn =
        program
            .jvm(jdk)
            .flags("-Dlevel=debug")
            .agent("trace=Generated", "exceptionLevel=off")
            .run("Generated")
            .healthy();

    assertThat(lazyOff.linesExcept("eval"))
        .hasSize(METHODS)
        .isEqualTo(plainOff.linesExcept("eval"));
    assertThat(lazyOff.linesStartingWith("eval").size())
        .isLessThan(plainOff.linesStartingWith("eval").size() * 3 / 4);
    assertThat(lazyOff.linesStartingWith("eval text").size())
        .isLessThan(plainOff.linesStartingWith("eval text").size() * 3 / 4);
    assertThat(lazyOn.lines()).isEqualTo(plainOn.lines());
  }

  private String source() {
    StringBuilder methods = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int n = 0; n < METHODS; n++) {
      methods.append(
          "void m%d(int i, long wide, String text) { %s %s show(i, wide, text); }%n"
              .formatted(n, fill(pick(STATEMENTS), 3), fill(pick(STATEMENTS), 2)));
      calls.append("new Generated().m%d(%d, 2, \"t\");%n".formatted(n, n % 3));
    }
    return """
        import java.util.*;
        import org.apache.logging.log4j.*;
        public class Generated {
          static final Logger log = LogManager.getLogger();
          static final Marker MARKER = MarkerManager.getMarker("M");
          static final Object COSTLY = new Object() { public String toString() { System.out.println("eval text"); return "c"; } };
          static int wrapperLevel;
          int field;
          final int[] array = {1, 2};
          final List<Integer> list = java.util.stream.IntStream.range(0, 99).boxed().toList();
          final ListIterator<Integer> it = list.listIterator();
          final Deque<Integer> queue = new ArrayDeque<>(list);
          final StringBuilder shared = new StringBuilder();
          final java.util.concurrent.atomic.AtomicInteger atomic = new java.util.concurrent.atomic.AtomicInteger();
          static void debug(String message) { if (wrapperLevel > 0) System.out.println(message); }
          static int work(int n) { System.out.println("eval " + n); return n; }
          int takesOne() { return queue.pop(); }
          void show(int i, long wide, String text) {
            System.out.println(List.of(i, wide, text, field, array[0], it.nextIndex(), queue.size(), shared, atomic));
          }
          %s
          public static void main(String[] args) { %s }
        }"""
        .formatted(methods, calls);
  }

  private String fill(String template, int depth) {
    StringBuilder text = new StringBuilder();
    String name = "v" + names++;
    template
        .chars()
        .forEach(
            c ->
                text.append(
                    c == '#'
                        ? expression(depth)
                        : c == '@'
                            ? earlierExpression()
                            : c == '$' ? name : Character.toString(c)));
    return text.toString();
  }

  private String expression(int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      return fill(pick(COMBINATIONS), depth - 1);
    }
    return random.nextInt(12) == 0 ? pick(WITH_EFFECT) : "work(" + pick(HARMLESS) + ")";
  }

  private String earlierExpression() {
    return random.nextInt(4) == 0
        ? pick(WITH_EFFECT)
        : "(\"\" + COSTLY + " + pick(HARMLESS) + ").length()";
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
