package io.lazylog.runtime.backend;

import io.lazylog.runtime.access.AgentClassLoader;
import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.LocatedWriter;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Backend} of a logger class. */
public final class Backends {
  private static final Backend LEVEL_FIRST =
      new Backend() {
        @Override
        public boolean comparesLevelFirst() {
          return true;
        }

        @Override
        public @Nullable Class<?> obstacle(Object logger) {
          return null;
        }
      };

  private static final ClassCache<Backend> BY_CLASS =
      new ClassCache<Backend>() {
        @Override
        protected Backend computeValue(Class<?> type) {
          return Privileged.isNeeded() ? Privileged.get(() -> inspect(type)) : inspect(type);
        }
      };

  private Backends() {}

  public static Backend of(Class<?> loggerClass) {
    return BY_CLASS.get(loggerClass);
  }

  /** Whether calls on instances of this class may be skipped at all. */
  static boolean isKnown(Class<?> type) {
    return KnownLoggers.hasKnownName(type) || SafeClasses.isDeclared(type);
  }

  /** What a library declares of this very class, if any does. */
  public static @Nullable KnownLogger declarationOf(Class<?> type) {
    return KnownLoggers.find(type);
  }

  /** The writer for a logger at the end of all bridges, if its class has one. */
  public static @Nullable LocatedWriter writerFor(Object logger)
      throws ReflectiveOperationException {
    KnownLogger known = KnownLoggers.find(logger.getClass());
    String writer = known == null ? null : known.writerClass();
    return writer == null ? null : Bridges.create(writer, logger.getClass(), LocatedWriter.class);
  }

  /** The logger at the end of all bridges and wrappers. */
  public static Object innermost(Object logger) throws Throwable {
    Object inner = of(logger.getClass()).delegate(logger);
    return inner == null ? logger : innermost(inner);
  }

  /**
   * The class of the logger at the end of all bridges, if no library declares it and the user does
   * not vouch for it.
   */
  public static @Nullable Class<?> unknownClassBehind(Object logger) {
    try {
      Class<?> last = innermost(logger).getClass();
      Backend backend = of(last);
      return backend instanceof Obstructed
              && ((Obstructed) backend).obstacle != Backend.PASSING_OBSTACLE
          ? last
          : null;
    } catch (Throwable unsure) {
      return null;
    }
  }

  private static Backend inspect(Class<?> type) {
    try {
      return identify(type);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Console.explain("cannot inspect the logger class " + type.getName() + ": " + e);
      Backend closed = ClosedModules.backendOf(type);
      return closed != null ? closed : new Obstructed(type);
    }
  }

  private static Backend identify(Class<?> type) throws ReflectiveOperationException {
    for (Class<?> known = type; known != null; known = known.getSuperclass()) {
      KnownLogger entry = KnownLoggers.find(known);
      if (entry != null) {
        // A subclass of our own is a statement's twin, which decides as its original does.
        boolean isTwin = type.getClassLoader() instanceof AgentClassLoader;
        boolean overrides = type != known && !isTwin && overridesLogging(type, known);
        if (overrides && !SafeClasses.isDeclared(type)) {
          return new Obstructed(type);
        }
        Console.explain("back end: " + type.getName());
        Backend backend = create(entry, known, known == type);
        return overrides && !backend.comparesLevelFirst() ? new TrustedSubclass(backend) : backend;
      }
    }
    return SafeClasses.isDeclared(type) ? LEVEL_FIRST : new Obstructed(type);
  }

  private static Backend create(KnownLogger entry, Class<?> known, boolean exact)
      throws ReflectiveOperationException {
    String bridge = entry.bridgeClass();
    if (bridge != null) {
      try {
        return Bridges.create(bridge, known, Backend.class);
      } catch (ReflectiveOperationException | LinkageError partOfTheLibraryIsAbsent) {
        if (entry.delegateFields.isEmpty()) {
          throw partOfTheLibraryIsAbsent;
        }
      }
    }
    if (entry.kind == KnownLogger.Kind.NEVER_SKIPPED) {
      return new Obstructed(Backend.PASSING_OBSTACLE);
    }
    for (String field : entry.delegateFields) {
      try {
        return new DelegatingBackend(
            PrivateAccess.field(known, field), exact && entry.kind == KnownLogger.Kind.TRANSPARENT);
      } catch (NoSuchFieldException otherVersion) {
        // Try the next name.
      }
    }
    return entry.kind == KnownLogger.Kind.LEVEL_FIRST ? LEVEL_FIRST : new Obstructed(known);
  }

  /** Whether a subclass could log something that its known superclass would not. */
  private static boolean overridesLogging(Class<?> type, Class<?> known) {
    Set<String> inherited = new HashSet<>();
    for (Class<?> owner = known; owner != Object.class; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        inherited.add(method.getName());
      }
    }
    for (Method method : known.getMethods()) {
      inherited.add(method.getName());
    }
    // logMessage runs after the level check; prefixing loggers override it.
    inherited.removeAll(Arrays.asList("logMessage", "toString", "equals", "hashCode", "getName"));
    for (Class<?> owner = type; owner != known; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (!Modifier.isStatic(method.getModifiers()) && inherited.contains(method.getName())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The user vouches for its level check, so that is asked, and never the level behind it. */
  private static final class TrustedSubclass extends Backend {
    private final Backend inherited;

    TrustedSubclass(Backend inherited) {
      this.inherited = inherited;
    }

    @Override
    public @Nullable Class<?> obstacle(Object logger) throws Throwable {
      return inherited.obstacle(logger);
    }
  }

  private static final class Obstructed extends Backend {
    private final Class<?> obstacle;

    Obstructed(Class<?> obstacle) {
      this.obstacle = obstacle;
    }

    @Override
    public Class<?> obstacle(Object logger) {
      return obstacle;
    }
  }
}
