package jpa.league;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Entity
public class Team {
  @Id private long id = 1;
  private String name = "reds";

  @OneToMany(mappedBy = "team")
  private List<Player> players = new ArrayList<>();

  @ElementCollection private Map<String, String> kit = new HashMap<>(Map.of("home", "red"));

  public List<Player> getPlayers() {
    return players;
  }

  public Map<String, String> getKit() {
    return kit;
  }

  @Override
  public String toString() {
    return name + " with " + players.size() + " player and " + kit.size() + " kit";
  }
}
