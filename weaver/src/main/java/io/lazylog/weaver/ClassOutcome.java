package io.lazylog.weaver;

import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.defer.UnknownLoggers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was decided for one class. */
public final class ClassOutcome {
  public final List<Statement> statements = new ArrayList<>();
  public final List<Location> tracedMethods = new ArrayList<>();

  /** Null if there are none, or nobody has asked. */
  public @Nullable UnknownLoggers unknownLoggers;

  /** Null if the class stays as it was. */
  public byte @Nullable [] bytes;

  /** It was woven ahead of time, and so is not looked at again. */
  public boolean wasWoven;

  ClassOutcome() {}
}
