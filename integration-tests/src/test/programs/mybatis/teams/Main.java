package teams;

import io.lazylog.Traced;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.apache.ibatis.annotations.Many;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.FetchType;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Shows a lazy result, and only then adds the row that it would have missed if it had loaded. */
public class Main {
  public static class Team implements Serializable {
    private int id;
    private List<String> players;

    public List<String> getPlayers() {
      return players;
    }

    @Override
    public String toString() {
      return "team " + id + " of " + players;
    }
  }

  interface Teams {
    @Update("create table player(team int, name varchar)")
    void create();

    @Update("insert into player values (1, 'ann')")
    void hire();

    @Select("select name from player where team = #{id}")
    List<String> players(int id);

    @Select("select 1 as id")
    @Result(property = "id", column = "id")
    @Result(
        property = "players",
        column = "id",
        many = @Many(select = "players", fetchType = FetchType.LAZY))
    Team team();
  }

  record Match(Team home) {}

  static class League {
    Team leader;

    @Override
    public String toString() {
      return "led by " + leader;
    }
  }

  @Traced
  static void show(Object value) {}

  public static void main(String[] args) throws Exception {
    Configuration configuration =
        new Configuration(
            new Environment(
                "test",
                new JdbcTransactionFactory(),
                new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:teams", "", "")));
    configuration.addMapper(Teams.class);
    try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      Teams teams = session.getMapper(Teams.class);
      teams.create();
      Team team = teams.team();
      League league = new League();
      league.leader = team;
      show(team);
      show(Collections.unmodifiableList(List.of(team)));
      show(new Match(team));
      show(league);
      show(copyOf(team));
      teams.hire();
      System.out.println("players " + team.getPlayers());
      show(team);
    }
  }

  private static Object copyOf(Team team) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(team);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
