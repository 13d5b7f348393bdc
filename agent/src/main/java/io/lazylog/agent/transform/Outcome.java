package io.lazylog.agent.transform;

import io.lazylog.agent.defer.Location;
import io.lazylog.agent.defer.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was decided for one class. */
public final class Outcome {
  public final List<Statement> statements = new ArrayList<>();
  public final List<Location> tracedMethods = new ArrayList<>();

  /** Null if the class stays as it was. */
  public byte @Nullable [] bytes;

  Outcome() {}
}
