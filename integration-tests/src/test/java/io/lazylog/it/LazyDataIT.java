package io.lazylog.it;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Showing a value never loads it, on the real JPA providers. */
class LazyDataIT {
  enum Provider {
    HIBERNATE_5("org.hibernate:hibernate-core-jakarta:5.6.15.Final", "plain", "enhanced"),
    HIBERNATE_6("org.hibernate.orm:hibernate-core:6.6.13.Final", "plain", "enhanced"),
    HIBERNATE_7("org.hibernate.orm:hibernate-core:7.4.17.Final", "plain", "enhanced"),
    ECLIPSELINK("org.eclipse.persistence:org.eclipse.persistence.jpa:4.0.6", "plain", "enhanced"),
    OPENJPA("org.apache.openjpa:openjpa:4.1.1", "enhanced");

    final String coordinates;
    final String[] modes;

    Provider(String coordinates, String... modes) {
      this.coordinates = coordinates;
      this.modes = modes;
    }
  }

  private static final Program PROGRAM =
      Program.compile("jpa", "jakarta.persistence:jakarta.persistence-api:3.1.0");

  private static final String TEAM = "reds with 1 player and 1 kit";
  private static final String NOT_LOADED = "<not loaded>";

  /** What every provider shows, whether or not it has enhanced the entities. */
  private static final Map<String, String> SHOWN =
      Map.ofEntries(
          entry("list", NOT_LOADED),
          entry("wrapper", NOT_LOADED),
          entry("entity", "Team[id=1, players=<not loaded>, ...]"),
          entry("view", "Names[players=<not loaded>, ...]"),
          entry("key", "{Team[id=1, players=<not loaded>, ...]=1}"),
          entry("dto", "Dto[content.players=<not loaded>, ...]"),
          entry("vector", "Dto[content.players=<not loaded>, ...]"),
          entry("projection", "Dto[content.players=<not loaded>, ...]"),
          entry("hashed", "Hashed[players=<not loaded>, ...]"),
          entry("exception", "jpa.league.Cases$Banned[team.players=<not loaded>, ...]"),
          entry("beyondBounds", "Dto[...]"),
          entry("query", "[ann]"),
          entry("unsaved", "reds with 0 player and 1 kit"),
          entry("loaded list", "[ann of " + TEAM + "]"),
          entry("loaded wrapper", "[ann of " + TEAM + "]"),
          entry("loaded map", "{home=red}"),
          entry("loaded wrappers", "{home=red}"),
          entry("loaded entity", TEAM),
          entry("loaded view", "[ann]"),
          entry("loaded nested", "Box[content=Optional[[{...}]]]"),
          entry("loaded key", "{" + TEAM + "=1}"),
          entry("loaded dto", "dto of [" + TEAM + "]"),
          entry("loaded vector", "dto of [" + TEAM + "]"),
          entry("loaded projection", "dto of " + TEAM),
          entry("loaded hashed", "jpa.league.Cases$Hashed@1"),
          entry("loaded exception", "jpa.league.Cases$Banned: banned " + TEAM),
          entry("loaded reference", "report of a draw"),
          entry("loaded toOne", "ann of " + TEAM),
          entry("loaded attribute", "report of a draw"));

  @ParameterizedTest
  @EnumSource
  void showingRunsNoQuery(Provider provider) {
    Program program =
        PROGRAM.on(provider.coordinates, "com.h2database:h2:2.5.252", Libraries.LOG4J);
    String[] main =
        Stream.concat(Stream.of("jpa.Container"), Stream.of(provider.modes)).toArray(String[]::new);

    Run plain = jvm(program).run(main).succeeded();
    Run traced = jvm(program).agent("include=jpa..*").run(main).succeeded();

    assertThat(traced.linesStartingWith("queries"))
        .isEqualTo(plain.linesStartingWith("queries"))
        .allMatch(line -> line.contains(": 0 to show"))
        .as("the count sees what a toString loads")
        .anyMatch(line -> line.matches("queries enhanced dto: 0 to show, [1-9] to print"));
    for (String mode : provider.modes) {
      Map<String, String> shown = shown(traced, mode);
      assertThat(shown).containsAllEntriesOf(SHOWN);
      // OpenJPA has no lazy map: the getter loads it.
      if (provider != Provider.OPENJPA) {
        assertThat(shown)
            .containsEntry("map", NOT_LOADED)
            .containsEntry("wrappers", NOT_LOADED)
            .containsEntry("nested", "Box[content=Optional[[<not loaded>]]]");
      }
    }
    assertThat(shown(traced, "enhanced"))
        .containsEntry("toOne", "Player[id=2, team=<not loaded>, ...]")
        .containsEntry("attribute", "Report[id=3, body=<not loaded>, ...]")
        .hasEntrySatisfying("reference", text -> assertThat(text).contains(NOT_LOADED));
  }

  @Test
  void aProviderThatTheProgramDoesNotUseIsNotLoaded() {
    Run run =
        Program.compile("tracing", Libraries.LOG4J)
            .on(Provider.HIBERNATE_7.coordinates, Libraries.LOG4J)
            .jvm(Jdk.current())
            .flags("-Dlevel=trace", "-Xlog:class+load:file=classes.txt")
            .agent()
            .run("tracing.Values")
            .succeeded();

    assertThat(Io.read(run.directory().resolve("classes.txt")))
        .contains("inspect.FieldSearch")
        .doesNotContain("org.hibernate.", "jakarta.persistence.");
  }

  private static Jvm jvm(Program program) {
    return program.jvm(Jdk.current()).flags("-Dlog4j2.configurationFile=jpa-log4j2.xml");
  }

  private static Map<String, String> shown(Run run, String mode) {
    return Pattern.compile("TRACE Enter show\\(label=" + mode + " (.*?), value=(.*)\\)")
        .matcher(run.out())
        .results()
        .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
  }
}
