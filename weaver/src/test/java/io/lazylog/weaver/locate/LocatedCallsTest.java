package io.lazylog.weaver.locate;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.weaver.Planner;
import io.lazylog.weaver.Rewriter;
import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.support.CompiledSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which calls get a twin. Each that must has the comment {@code located} on its line. */
class LocatedCallsTest {
  private static final String SOURCE =
      """
      package demo;
      import java.util.function.*;
      import java.util.logging.*;
      import org.apache.logging.log4j.LogBuilder;
      public class Cases extends Exception {
        static org.apache.logging.log4j.Logger log;
        static Logger jul;
        Cases(boolean flag) {
          super(log.traceExit(flag ? "a" : "b")); // located
        }
        void plain(long number, double share) {
          log.info("trivial"); // located
          log.debug("deferred " + number); // located
          if (log.isDebugEnabled()) {
            log.debug("guarded {} {}", number, share); // located
          }
          Consumer<String> reference = log::info;
          Runnable lambda = () -> log.warn("in a lambda"); // located
          log.getName();
        }
        Object inExpressions(int number) {
          log.debug("a frame follows " + number); // located
          Object made = new StringBuilder(log.traceExit("" + number)); // located
          synchronized (this) {
            try {
              return number > 0 ? log.traceExit(made) : made; // located
            } catch (RuntimeException e) {
              throw log.throwing(e); // located
            }
          }
        }
        void fluent(boolean flag, LogBuilder given) {
          log.atInfo()
              .withThrowable(flag ? null : this)
              .log("chain {}", "" + flag); // located
          LogBuilder stored = log.atInfo();
          stored.log("stored");
          given.log("given");
          (flag ? log.atInfo() : log.atWarn()).log("two starts");
        }
        void namingTheirSource(LogRecord record, org.apache.logging.log4j.spi.ExtendedLogger extended) {
          jul.info("plain"); // located
          jul.logp(Level.INFO, "a", "b", "named");
          jul.entering("a", "b");
          jul.log(record);
          extended.logIfEnabled("demo.Cases", null, null, "named");
        }
        static class Nested {
          void inherits() {
            log.info("nested"); // located
          }
        }
      }
      class Other {
        void notNamed() {
          Cases.log.info("another class");
        }
      }
      """;
  private static final CompiledSource COMPILED = CompiledSource.of(SOURCE, List.of("-g"));

  @ParameterizedTest
  @ValueSource(strings = {"defer=all", "defer=off"})
  void theMarkedCallsAreLocatedAndVerify(String deferral) throws Exception {
    Map<String, byte[]> rewritten = new HashMap<>();
    List<Integer> lines = new ArrayList<>();
    for (String name : COMPILED.classes().keySet()) {
      RewrittenClass outcome = rewrite(COMPILED, name, deferral);
      outcome.locatedStatements.forEach(place -> lines.add(place.line));
      if (outcome.bytes != null) {
        rewritten.put(name, outcome.bytes);
      }
    }

    List<String> source = SOURCE.lines().toList();
    assertThat(lines)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, source.size())
                .filter(line -> source.get(line - 1).endsWith("// located"))
                .boxed()
                .toList());
    COMPILED.verify(rewritten);
  }

  @Test
  void erasingThemGivesTheStatementsBack() throws Exception {
    byte[] located = rewrite(COMPILED, "demo/Cases", "defer=off").bytes;

    assertThat(verdictsIn(TwinEraser.erase(new ConstantPool(located))))
        .containsAll(
            verdictsIn(COMPILED.read("demo/Cases")).stream()
                .filter(verdict -> !verdict.endsWith("TRIVIAL"))
                .toList())
        .hasSameSizeAs(verdictsIn(COMPILED.read("demo/Cases")));
  }

  @Test
  void aMethodThatTheJitWouldThenRefuseStaysAsItIs() throws Exception {
    String source =
        "package demo; class Cases { void large(java.util.logging.Logger log, int x) { %s log.info(\"text\"); } }";

    assertThat(
            rewrite(
                    CompiledSource.of(source.formatted("x++;".repeat(2660)), List.of()),
                    "demo/Cases",
                    "defer=off")
                .bytes)
        .isNull();
    assertThat(
            rewrite(
                    CompiledSource.of(source.formatted("x++;".repeat(2600)), List.of()),
                    "demo/Cases",
                    "defer=off")
                .bytes)
        .isNotNull();
  }

  private static RewrittenClass rewrite(CompiledSource source, String name, String deferral)
      throws Exception {
    Planner planner =
        new Planner(Options.of(List.of(deferral, "location=demo.Cases")), source, List.of());
    return new Rewriter(planner, new LinksLocator(null))
        .apply(planner.analyse(new ConstantPool(source.read(name))));
  }

  private static List<String> verdictsIn(byte[] bytes) throws Exception {
    Planner planner = new Planner(Options.of(List.of("defer=all")), COMPILED, List.of());
    return planner.analyseInFull(new ConstantPool(bytes)).statements.stream()
        .map(each -> each.location + " " + each.verdict)
        .toList();
  }
}
