package io.lazylog.runtime.locate;

import io.lazylog.runtime.backend.Mocks;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.AnnouncedLevel;
import io.lazylog.runtime.watch.CompiledCode;
import io.lazylog.runtime.watch.LevelSite;
import io.lazylog.runtime.watch.TargetTests;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One statement's {@link Link#LOCATE}. Once it is in use it binds itself to a logger, and if that
 * announces its changes, the site costs nothing while the level is off.
 */
public final class LocateSite extends LevelSite {
  private static final MethodHandle UNBOUND = Handles.of(MethodHandles.lookup(), "unbound");
  private static final int CALLS_BEFORE_BINDING = 64;

  /** The {@code Severity.rank} of each {@link Levels#order}. */
  private static final int[] RANKS = {0, 0, 1, 2, 2, 3, 4, 5};

  private final Class<?> caller;
  private final boolean loggerIsStatic;
  private final Twins twins;

  /** -1 if the level is a variable. */
  private final int rank;

  private final AtomicBoolean isBound = new AtomicBoolean();
  private int unboundCalls;

  private LocateSite(Class<?> caller, Location location, boolean loggerIsStatic) {
    super(Link.LOCATE.type());
    this.caller = caller;
    this.loggerIsStatic = loggerIsStatic;
    twins = new Twins(new Place(location, false));
    rank = Levels.isKnown(location.level) ? RANKS[Levels.order(location.level)] : -1;
    setTarget(UNBOUND.bindTo(this));
  }

  public static String spec(Location location, boolean loggerIsStatic) {
    return SiteData.of(location.encode(), loggerIsStatic);
  }

  public static CallSite link(Class<?> caller, String spec) {
    List<String> fields = SiteData.fieldsOf(spec);
    return new LocateSite(
        caller, Location.decode(fields.get(0)), Boolean.parseBoolean(fields.get(1)));
  }

  @Nullable Object unbound(@Nullable Object logger) {
    try {
      // A mock must see the call itself.
      Twins.Entry entry = logger == null || Mocks.mayHaveLoggers() ? null : entryOf(logger);
      if (entry == null) {
        return null;
      }
      if (!isBound.get() && ++unboundCalls >= CALLS_BEFORE_BINDING && !isBound.getAndSet(true)) {
        Privileged.get(() -> bind(entry));
      }
      return isOff(entry.backend, entry.innermost, rank) ? null : Twins.loggerOf(entry.twin);
    } catch (Throwable unsure) {
      return null;
    }
  }

  private Twins.@Nullable Entry entryOf(Object logger) {
    Twins.Entry entry = twins.find(logger);
    return entry == null && (loggerIsStatic || ClassCache.outlives(logger.getClass(), caller))
        ? twins.add(logger)
        : entry;
  }

  /** Everything is an argument of its own, since the JIT does not trust final fields. */
  private boolean bind(Twins.Entry entry) {
    MethodHandle none = Link.LOCATE.neutral();
    AnnouncedLevel level = rank < 0 ? null : AnnouncedLevel.ofBackend(entry.innermost, rank);
    MethodHandle asking =
        MethodHandles.guardWithTest(
            withoutOperand(Bound.IS_OFF, entry.backend, entry.innermost, rank),
            level == null ? none : notingOff(none),
            withoutOperand(Bound.LOGGER_OF, entry.twin));
    MethodHandle open =
        TargetTests.ifSame(entry.logger, Mocks.untilLoggersAreMocked(asking, none), getTarget());
    if (level == null) {
      setTarget(open);
    } else {
      follow(
          level, TargetTests.ifSame(entry.logger, none, getTarget()), open, CompiledCode.OF_GUARDS);
    }
    return true;
  }

  private static MethodHandle withoutOperand(MethodHandle method, @Nullable Object... arguments) {
    return MethodHandles.dropArguments(
        MethodHandles.insertArguments(method, 0, arguments), 0, Object.class);
  }

  /** A wrong yes costs only a walk, so an adapter's own idea of levels does not matter. */
  static boolean isOff(Backend backend, Object innermost, int rank) {
    try {
      return rank >= 0 && backend.byLevelAlone(innermost, rank) == Backend.Answer.OFF;
    } catch (Throwable unsure) {
      return true;
    }
  }

  /** Apart, as most statements never run often enough to be bound. */
  private static final class Bound {
    static final MethodHandle IS_OFF =
        Handles.of(MethodHandles.lookup(), LocateSite.class, "isOff");
    static final MethodHandle LOGGER_OF =
        Handles.of(MethodHandles.lookup(), Twins.class, "loggerOf");
  }
}
