package io.lazylog.runtime.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lazylog.runtime.logger.Severity;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RunOptionsTest {
  @Test
  void eachKindHasItsDefault() throws BadOption {
    RunOptions options = read("");

    assertThat(options.get(Option.DEFER)).isEqualTo("auto");
    assertThat(options.get(Option.TRACING)).isTrue();
    assertThat(options.get(Option.VERBOSE)).isFalse();
    assertThat(options.get(Option.EXCEPTION_LEVEL)).isEqualTo(Severity.ERROR);
    assertThat(options.get(Option.MAX_DEPTH)).isEqualTo(3);
    assertThat(options.get(Option.SECRETS)).contains("password", "token");
    assertThat(options.get(Option.INCLUDE)).isEmpty();
    assertThat(options.has(Option.CATCH_LEVEL)).isFalse();
    assertThat(options.has(Option.REPORT)).isFalse();
  }

  @Test
  void keysAndChoicesMayBeSpeltLoosely() throws BadOption {
    RunOptions options =
        read(" DEFER = Strict ,,tracing=OFF,catch-level=Warn,max_depth=0,include= a.* : :b.*");

    assertThat(options.get(Option.DEFER)).isEqualTo("strict");
    assertThat(options.get(Option.TRACING)).isFalse();
    assertThat(options.get(Option.CATCH_LEVEL)).isEqualTo(Severity.WARN);
    assertThat(options.get(Option.MAX_DEPTH)).isZero();
    assertThat(options.get(Option.INCLUDE)).containsExactly("a.*", "b.*");
  }

  @Test
  void noneEmptiesWordsButIsAlsoAClassName() throws BadOption {
    assertThat(read("secrets=None").get(Option.SECRETS)).isEmpty();
    assertThat(read("secrets=none:pin").get(Option.SECRETS)).containsExactly("none", "pin");
    assertThat(read("exclude=None").get(Option.EXCLUDE)).containsExactly("None");
  }

  @Test
  void anArgumentBeatsAPropertyWhichBeatsTheEnvironment() throws BadOption {
    RunOptions options =
        read(
            "maxDepth=1,maxDepth=1,indent=",
            Map.of("lazylog.maxDepth", "2", "lazylog.MAXELEMENTS", "2", "lazylog.indent", "true"),
            Map.of("LAZYLOG_MAX_ELEMENTS", "3", "LAZYLOG_MAXVALUELENGTH", "3", "LEVEL", "info"));

    assertThat(options.get(Option.MAX_DEPTH)).isEqualTo(1);
    assertThat(options.get(Option.MAX_ELEMENTS)).isEqualTo(2);
    assertThat(options.get(Option.MAX_VALUE_LENGTH)).isEqualTo(3);
    assertThat(options.get(Option.INDENT)).as("an empty value asks for the default").isFalse();
    assertThat(options.get(Option.LEVEL)).isEqualTo(Severity.TRACE);
  }

  @Test
  void anUnknownPropertyOrVariableIsAnErrorOnlyIfItIsNearAKey() throws BadOption {
    assertThat(gather("", Map.of("lazylog.home", "/"), Map.of("LAZYLOG_PORT", "1"))).isEmpty();
    assertThatThrownBy(() -> gather("", Map.of("lazylog.verbos", "true"), Map.of()))
        .hasMessage("unknown option 'lazylog.verbos'; did you mean 'lazylog.verbose'?");
    assertThatThrownBy(() -> gather("", Map.of(), Map.of("LAZYLOG_DEFR", "off")))
        .hasMessage("unknown option 'LAZYLOG_DEFR'; did you mean 'LAZYLOG_DEFER'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "defr=auto | unknown option 'defr'; did you mean 'defer'?",
        "defer=bogus | 'bogus' for option 'defer': the choices are [auto, strict, all, off]",
        "defer=stirct | did you mean 'strict'? The choices are [",
        "tracing=true | the choices are [on, off]",
        "level=loud | [trace, debug, info, warn, error, fatal, off]",
        "verbose | option 'verbose' needs a value: write verbose=VALUE",
        "trace=a..*,b..* | 'b..*' is not key=value; commas separate options, ':' a list's items",
        "trace=a..*,TRACE=b..* | option 'trace' is given twice",
        "maxEventsPerSecond=many | give a whole number from 0 up",
        "maxValueLength=0 | give a whole number from 1 up",
        "config=missing.xml | missing.xml; give the path of an aop.xml",
        "report=. | cannot write there",
        "timeline=/ | cannot write there"
      })
  void aBadOptionIsNamedWithItsFix(String pairs, String message) {
    assertThatThrownBy(() -> read(pairs))
        .isInstanceOf(BadOption.class)
        .hasMessageContaining(message);
  }

  @Test
  void anOutputFileGetsTheProcessIdAndItsDirectory(@TempDir Path directory) throws BadOption {
    assertThat(read("report=" + directory.resolve("new/%p.txt")).get(Option.REPORT))
        .hasName(ProcessHandle.current().pid() + ".txt");
    assertThat(directory.resolve("new")).isEmptyDirectory();
  }

  @Test
  void eachOptionIsDeclaredWithTheTypeOfItsKind(@TempDir Path directory) throws Exception {
    String file = Files.createFile(directory.resolve("file")).toString();
    Map<String, String> samples =
        Map.of(
            Option.AOP_XML, file, Option.OUTPUT, file, Option.SEVERITY, "info", Option.TIME, "1s");
    List<Option<?>> checked = new ArrayList<>();
    for (Field field : Option.class.getFields()) {
      if (field.getType() == Option.class) {
        Option<?> option = (Option<?>) field.get(null);
        Type type = ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0];
        Object value =
            new RunOptions(Map.of(option.key, samples.getOrDefault(option.kind, ""))).get(option);

        assertThat(value)
            .as(option.key)
            .isInstanceOf(type instanceof Class<?> plain ? plain : List.class);
        checked.add(option);
      }
    }
    assertThat(checked).containsExactlyInAnyOrderElementsOf(Option.ALL);
  }

  @ParameterizedTest
  @EnumSource
  void eachLevelCanBeChosen(Severity level) throws BadOption {
    assertThat(read("level=" + level).get(Option.LEVEL)).isEqualTo(level);
  }

  @Test
  void onlyAFileIsMadeAbsolute() {
    assertThat(RunOptions.withAbsolutePath("RE_PORT= a.txt"))
        .isEqualTo("report=" + Path.of("a.txt").toAbsolutePath());
    assertThat(List.of("report=", "report", "trace=a.txt", "unknown=a.txt"))
        .allMatch(pair -> RunOptions.withAbsolutePath(pair).equals(pair));
  }

  @Test
  void noKeyHidesAnother() {
    assertThat(Option.ALL)
        .isNotEmpty()
        .allSatisfy(option -> assertThat(Option.named(option.key)).isSameAs(option));
  }

  private static RunOptions read(String pairs) throws BadOption {
    return read(pairs, Map.of(), Map.of());
  }

  private static RunOptions read(
      String pairs, Map<String, String> properties, Map<String, String> environment)
      throws BadOption {
    return new RunOptions(gather(pairs, properties, environment));
  }

  private static Map<String, String> gather(
      String pairs, Map<String, String> properties, Map<String, String> environment)
      throws BadOption {
    Properties system = new Properties();
    system.putAll(properties);
    return RunOptions.gather(List.of(pairs.split(",")), system, environment);
  }
}
