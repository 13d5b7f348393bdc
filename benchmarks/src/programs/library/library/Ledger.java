package library;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Callable;

/** Fills a table in H2 and aggregates it. */
final class Ledger implements Callable<Long> {
  private final Connection database = DriverManager.getConnection("jdbc:h2:mem:");

  Ledger() throws SQLException {}

  @Override
  public Long call() throws SQLException {
    try (Statement sql = database.createStatement()) {
      sql.execute("create table entry(number int primary key, memo varchar(20), account int)");
      book(20_000);
      long total = 0;
      for (int from = 0; from < 10; from++) {
        ResultSet balances =
            sql.executeQuery(
                "select account, count(*), max(memo) from entry where number > "
                    + from
                    + " group by account");
        while (balances.next()) {
          total += balances.getLong(2);
        }
      }
      sql.execute("drop table entry");
      return total;
    }
  }

  private void book(int entries) throws SQLException {
    try (PreparedStatement entry = database.prepareStatement("insert into entry values(?, ?, ?)")) {
      for (int number = 0; number < entries; number++) {
        entry.setInt(1, number);
        entry.setString(2, "memo " + number);
        entry.setInt(3, number % 50);
        entry.execute();
      }
    }
  }
}
