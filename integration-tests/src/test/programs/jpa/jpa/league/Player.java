package jpa.league;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
public class Player {
  @Id private long id = 2;
  private String name = "ann";

  @ManyToOne(fetch = FetchType.LAZY)
  private Team team;

  public void join(Team joined) {
    team = joined;
  }

  public String getName() {
    return name;
  }

  @Override
  public String toString() {
    return name + " of " + team;
  }
}
