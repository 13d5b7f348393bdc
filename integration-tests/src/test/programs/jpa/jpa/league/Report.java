package jpa.league;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;

@Entity
public class Report {
  @Id private long id = 3;

  @Basic(fetch = FetchType.LAZY)
  private String body = "a draw";

  @Override
  public String toString() {
    return "report of " + body;
  }
}
