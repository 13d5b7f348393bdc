package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The lazy collections of JPA entities. */
class EntityCollectionsTest {
  private static final String SOURCE =
      """
      import %s.persistence.*;
      class Cases {
        static int sizeOf(Collection<?> items) { return items.size(); }

        void run(Logger log, Team team, League league, Plain plain) {
          // Reading an entity's collection may be what loads it
          log.debug("{}", team.players.size()); // kept from auto: reads Team.players, a collection of a persistent entity
          log.debug("{}", team.getPlayers().isEmpty()); // kept from auto: Team.getPlayers, which reads Team.players
          log.debug("" + team.getPlayers()); // kept from auto: persistent entity
          log.debug("" + sizeOf(team.getPlayers())); // kept from auto: persistent entity
          log.debug("" + team.getPlayers().stream().count()); // kept from auto: persistent entity
          log.debug("" + Stream.of(team).map(Team::getPlayers).toList()); // kept from auto: persistent entity
          log.debug("" + team.headcount()); // kept from auto: Team.headcount, which reads Team.players
          log.debug(Reports.of(team)); // kept from auto: persistent entity
          // It may be inherited, embedded, or mapped by its getter
          log.debug("" + team.tags.size()); // kept from auto: reads Team.tags
          log.debug("" + team.address.lines()); // kept from auto: reads Address.lines
          log.debug("" + team.address); // kept from auto: reads Address.lines
          log.debug("" + league.getTeams().size()); // kept from auto: persistent entity
          // It may be read by toString(), or by a serialiser
          log.debug("team " + team); // kept from auto: Team.toString, which reads Team.players
          log.debug(String.format("%%s", team)); // kept from auto: persistent entity
          log.debug(new com.google.gson.Gson().toJson(team)); // kept from auto: persistent entity
          // It may have been put in a variable first
          List<String> players = team.getPlayers();
          log.debug("{}", players.size()); // kept from auto: persistent entity
          // An entity's other state, and the collections of other classes, are only read
          log.debug("" + team.getName()); // deferred
          log.debug("" + team.notes.size() + team.seen.size()); // deferred
          log.debug("league " + league); // deferred
          log.debug("" + plain.items.size()); // deferred
          log.debug("" + new Team().headcount()); // deferred
          // A logger does not render an entity while its level is off
          log.debug("{} {} {}", team, league, team.getName()); // deferred
        }
      }
      @MappedSuperclass class Tagged { @ElementCollection Set<String> tags; }
      @Embeddable record Address(List<String> lines) {}
      @Entity final class Team extends Tagged {
        String name;
        Address address;
        @ElementCollection List<String> players;
        @Transient List<String> notes;
        transient Set<String> seen;
        String getName() { return name; }
        List<String> getPlayers() { return players; }
        int headcount() { return players.size(); }
        public String toString() { return name + getPlayers(); }
      }
      @Entity final class League {
        private transient Map<String, Team> byName;
        @OneToMany Map<String, Team> getTeams() { return byName; }
        public String toString() { return "league"; }
      }
      class Plain { List<String> items; }
      class Reports { static String of(Team team) { return String.join(",", team.getPlayers()); } }
      """;

  @TestFactory
  List<DynamicTest> underJakarta() throws Exception {
    return Examples.in(SOURCE.formatted("jakarta")).tests();
  }

  @TestFactory
  List<DynamicTest> underJavaxAndConcatenatedAsJava8Does() throws Exception {
    return Examples.in(SOURCE.formatted("javax")).compiledWith("-XDstringConcat=inline").tests();
  }
}
