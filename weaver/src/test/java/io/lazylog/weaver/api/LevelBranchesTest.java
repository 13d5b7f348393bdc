package io.lazylog.weaver.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.runtime.logger.Severity;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which statements depend on a level check, and which only come after it. */
class LevelBranchesTest {
  private static final LevelBranches BRANCHES =
      new LevelBranches(
          new LoaderSource(Shapes.class.getClassLoader())
              .read(Shapes.class.getName().replace('.', '/')));

  enum Level {
    DEBUG,
    ERROR
  }

  interface Log {
    boolean isDebugEnabled();

    boolean isEnabled(Level level);

    void log(Level level);

    void debug();

    void info();

    void warn();

    void warn(String text);
  }

  static final class Shapes {
    boolean isDebugging;

    void plain(Log log) {
      if (log.isDebugEnabled()) {
        log.debug();
      }
      log.warn();
    }

    void inALoop(Log log, List<String> items) {
      for (String item : items) {
        log.info();
        if (log.isDebugEnabled() && item.isEmpty()) {
          log.debug();
        }
      }
      log.warn();
    }

    void nested(Log log, boolean isFine) {
      if (isFine) {
        if (log.isDebugEnabled()) {
          log.debug();
        }
      } else {
        log.warn();
      }
    }

    void bridge(Log log, Level level) {
      if (log.isEnabled(level)) {
        log.warn();
      }
    }

    void otherwise(Log log, boolean isNew) {
      if (log.isDebugEnabled() && isNew) {
        log.debug();
      } else {
        log.info();
      }
      log.warn();
    }

    void early(Log log) {
      if (log.isEnabled(Level.DEBUG)) {
        log.debug();
        return;
      }
      log.warn();
    }

    void local(Log log) {
      boolean isOn = log.isDebugEnabled();
      log.info();
      log.log(isOn ? Level.DEBUG : Level.ERROR);
    }

    void helper(Log log) {
      if (log.isDebugEnabled()) {
        log.debug();
      } else {
        plain(log);
      }
    }

    void helperAfterReturn(Log log) {
      if (!log.isDebugEnabled()) {
        plain(log);
        return;
      }
      log.debug();
    }

    void helperEitherWay(Log log) {
      if (log.isDebugEnabled()) {
        log.debug();
      }
      plain(log);
    }

    void detailed(Log log, StringBuilder text) {
      if (log.isDebugEnabled()) {
        text.append("details");
      }
      log.warn();
    }

    long timed(Log log) {
      long start = log.isDebugEnabled() ? System.nanoTime() : 0;
      if (log.isDebugEnabled()) {
        log.debug();
      }
      return start;
    }

    String describe(Log log) {
      return log.isDebugEnabled() ? "long" : "short";
    }

    void passedOn(Log log) {
      nested(log, log.isDebugEnabled());
    }

    void printed(Log log) {
      log.warn("debugging: " + log.isDebugEnabled());
    }

    Object wrapped(Log log, Object connection) {
      return log.isDebugEnabled() ? List.of(connection) : new Shapes();
    }

    boolean isDebugEnabled(Log log) {
      return isDebugging || log.isDebugEnabled();
    }

    void otherCheck(Log log, Shapes result) {
      if (!result.isError()) {
        plain(log);
      }
      if (log.isDebugEnabled()) {
        log.debug();
      }
    }

    boolean isError() {
      return isDebugging;
    }

    void eitherReason(Log log, boolean isVerbose) {
      if (isVerbose || log.isDebugEnabled()) {
        plain(log);
      }
    }

    void helperAfterYes(Log log) {
      if (log.isDebugEnabled()) {
        plain(log);
      }
      plain(log);
    }

    void remembered(Log log) {
      isDebugging = log.isDebugEnabled();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plain, DEBUG",
    "inALoop, DEBUG",
    "nested, DEBUG",
    "bridge, TRACE",
    "otherwise, INFO",
    "early, WARN",
    "local, ERROR",
    "remembered, OFF",
    "helper, OFF",
    "helperAfterReturn, OFF",
    "helperEitherWay, DEBUG",
    "detailed, WARN",
    "timed, DEBUG",
    "describe, OFF",
    "passedOn, TRACE",
    "printed, WARN",
    "wrapped, TRACE",
    "isDebugEnabled, TRACE",
    "otherCheck, DEBUG"
  })
  void theHighestLevelThatDependsOnACheck(String method, Severity expected) {
    assertThat(BRANCHES.highestIn(method, Severity.DEBUG, Severity.INFO)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"helperAfterYes, 1", "eitherReason, 0", "helperEitherWay, 1", "helperAfterReturn, 1"})
  void theLinesThatRunOnlyAfterAYes(String method, int count) {
    assertThat(
            IntStream.range(0, 300)
                .flatMap(
                    check ->
                        IntStream.range(0, 300)
                            .filter(line -> BRANCHES.needsYes(method, line, check))))
        .hasSize(count);
  }
}
