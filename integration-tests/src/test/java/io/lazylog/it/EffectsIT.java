package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which arguments keep their statement, in each mode. The cases say so themselves. */
class EffectsIT {
  private static final List<String> FROM_LAXEST = List.of("all", "auto", "strict", "never");
  private static final Pattern EXPECTATION = Pattern.compile("\"(all|auto|strict|never) \"");

  @ParameterizedTest
  @ValueSource(strings = {"all", "auto", "strict"})
  void eachCaseIsKeptFromItsModeOn(String mode) {
    Path sources = Program.sources("effects");
    List<String> lines = Io.read(sources.resolve("effects/Cases.java")).lines().toList();
    Program program = Program.compile("effects", Libraries.SLF4J);

    JsonNode statements =
        Io.json(
                Jvm.scan(
                        "--format=json",
                        "--defer",
                        mode,
                        "--eager=effects.Other.list*",
                        program.classes())
                    .healthy()
                    .out())
            .get("statements");

    List<String> wrong = new ArrayList<>();
    for (JsonNode statement : statements) {
      String source =
          String.join(" ", lines.subList(statement.get("line").asInt() - 1, lines.size()));
      Matcher expectation = EXPECTATION.matcher(source);
      assertThat(expectation.find()).isTrue();
      String expected =
          FROM_LAXEST.indexOf(expectation.group(1)) <= FROM_LAXEST.indexOf(mode)
              ? "kept"
              : "deferred";
      if (!statement.get("verdict").asText().equals(expected)) {
        wrong.add(
            source.substring(0, source.indexOf(';')).strip() + " -> " + statement.get("reason"));
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(statements)
        .hasSize((int) lines.stream().filter(line -> line.contains("log.debug(")).count());
  }
}
