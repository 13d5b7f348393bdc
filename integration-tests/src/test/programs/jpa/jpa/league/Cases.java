package jpa.league;

import io.lazylog.Traced;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Vector;
import java.util.function.BiConsumer;
import java.util.function.Function;
import jpa.Container;

/** Passes lazy data to a traced method, each time from a new session, and counts the queries. */
public final class Cases implements BiConsumer<String, EntityManagerFactory> {
  record Box(Object content) {}

  static final class Dto {
    private final String leftOut = "private";
    private final Object content;

    Dto(Object content) {
      this.content = content;
    }

    @Override
    public String toString() {
      return "dto of " + content;
    }
  }

  /** {@code Object.toString} calls {@code hashCode}. */
  static final class Hashed {
    private final List<Player> players;

    Hashed(List<Player> players) {
      this.players = players;
    }

    @Override
    public boolean equals(Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return players.size();
    }
  }

  static final class Names extends AbstractList<String> {
    private final List<Player> players;

    Names(List<Player> players) {
      this.players = players;
    }

    @Override
    public String get(int index) {
      return players.get(index).getName();
    }

    @Override
    public int size() {
      return players.size();
    }
  }

  static final class Banned extends RuntimeException {
    private final transient Team team;

    Banned(Team team) {
      this.team = team;
    }

    @Override
    public String getMessage() {
      return "banned " + team;
    }
  }

  private String mode;
  private EntityManagerFactory factory;

  @Override
  public void accept(String mode, EntityManagerFactory factory) {
    this.mode = mode;
    this.factory = factory;
    fill();
    for (boolean loaded : new boolean[] {false, true}) {
      withTeam("list", loaded, Team::getPlayers);
      withTeam("map", loaded, Team::getKit);
      withTeam("entity", loaded, team -> team);
      withTeam("wrapper", loaded, team -> Collections.unmodifiableList(team.getPlayers()));
      withTeam(
          "wrappers",
          loaded,
          team -> Collections.unmodifiableMap(Collections.synchronizedMap(team.getKit())));
      withTeam("view", loaded, team -> new Names(team.getPlayers()));
      withTeam("nested", loaded, team -> new Box(Optional.of(new Object[] {team.getKit()})));
      withTeam("key", loaded, team -> new IdentityHashMap<>(Map.of(team, 1)));
      withTeam("dto", loaded, team -> new Dto(Collections.unmodifiableList(List.of(team))));
      withTeam("vector", loaded, team -> new Dto(new Vector<>(List.of(team))));
      withTeam("hashed", loaded, team -> new Hashed(team.getPlayers()));
      withTeam("exception", loaded, Banned::new);
      withTeam("projection", loaded, team -> new Dto(projectionOf(team)));
      check("reference", loaded, session -> session.getReference(Report.class, 3L));
      check("toOne", loaded, session -> session.find(Player.class, 2L));
      check("attribute", loaded, session -> session.find(Report.class, 3L));
    }
    withTeam("beyondBounds", false, team -> new Dto(List.of(new Object[10_000], team)));
    check(
        "query",
        false,
        session -> session.createNativeQuery("select name from Player").getResultList());
    check("unsaved", false, session -> new Team());
  }

  @Traced
  static void show(String label, Object value) {}

  private static Object projectionOf(Team team) {
    return Proxy.newProxyInstance(
        Cases.class.getClassLoader(),
        new Class<?>[] {Runnable.class},
        (proxy, method, arguments) -> team.toString());
  }

  private void fill() {
    EntityManager session = factory.createEntityManager();
    session.getTransaction().begin();
    Team team = new Team();
    Player player = new Player();
    player.join(team);
    team.getPlayers().add(player);
    List.of(team, player, new Report()).forEach(session::persist);
    session.getTransaction().commit();
    session.close();
  }

  private void withTeam(String name, boolean loaded, Function<Team, Object> value) {
    check(
        name,
        loaded,
        session -> {
          Team team = session.find(Team.class, 1L);
          if (loaded) {
            team.getPlayers().iterator().next().toString();
            team.getKit().get("home");
          }
          return value.apply(team);
        });
  }

  private void check(String name, boolean loaded, Function<EntityManager, Object> source) {
    String label = mode + (loaded ? " loaded " : " ") + name;
    EntityManager session = factory.createEntityManager();
    session.getTransaction().begin();
    Object value = source.apply(session);
    if (loaded) {
      value.toString();
    }
    long before = queries();
    show(label, value);
    long shown = queries();
    value.toString();
    System.out.printf(
        "queries %s: %d to show, %d to print%n", label, shown - before, queries() - shown);
    session.getTransaction().rollback();
    session.close();
  }

  private long queries() {
    String sum =
        "select sum(execution_count) from information_schema.query_statistics"
            + " where lower(sql_statement) like 'select%' and rand() >= 0"
            + " and lower(sql_statement) not like '%information_schema%'";
    try (Connection connection = DriverManager.getConnection(Container.url(mode));
        ResultSet result = connection.createStatement().executeQuery(sum)) {
      result.next();
      return result.getLong(1);
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
