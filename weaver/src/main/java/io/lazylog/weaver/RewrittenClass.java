package io.lazylog.weaver;

import io.lazylog.runtime.link.Location;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a plan. */
public final class RewrittenClass {
  public final ClassPlan plan;

  /** Null if the class stays as it was. */
  public final byte @Nullable [] bytes;

  /** Those of the plan that could take it: a method may become too long. */
  public final List<Location> tracedMethods;

  /** The statements that hand over their place. */
  public final List<Location> locatedStatements;

  RewrittenClass(
      ClassPlan plan,
      byte @Nullable [] bytes,
      List<Location> locatedStatements,
      List<Location> tracedMethods) {
    this.plan = plan;
    this.bytes = bytes;
    this.locatedStatements = locatedStatements;
    this.tracedMethods = Collections.unmodifiableList(tracedMethods);
  }
}
