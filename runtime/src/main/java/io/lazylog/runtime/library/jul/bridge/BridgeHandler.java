package io.lazylog.runtime.library.jul.bridge;

import static java.lang.invoke.MethodType.methodType;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.guard.GuardSpec;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.proof.Term;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.support.WeakIdentityMap;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A class of handler that hands each record to another library, whatever its own level is. */
abstract class BridgeHandler {
  private static final ClassCache<Optional<BridgeHandler>> BY_CLASS =
      ClassCache.of(type -> Privileged.get(() -> Optional.ofNullable(identify(type))));

  /** A subclass may do more with a record than the bridge does. */
  final boolean isSubclass;

  private final MethodHandle loggerOfRecord;
  private final WeakIdentityMap<Logger, Route> routes = new WeakIdentityMap<>();

  private BridgeHandler(Class<?> type, Class<?> bridge, String lookUp)
      throws ReflectiveOperationException {
    isSubclass = type != bridge;
    loggerOfRecord =
        MethodHandles.lookup()
            .unreflect(PrivateAccess.open(bridge.getDeclaredMethod(lookUp, LogRecord.class)))
            .asType(methodType(Object.class, Object.class, Object.class));
  }

  /** Null if it is no bridge. */
  static @Nullable BridgeHandler of(Handler handler) {
    return BY_CLASS.get(handler.getClass()).orElse(null);
  }

  /** Whether the other library could write a record of this logger and level. */
  boolean mayLog(Handler handler, Logger source, Level level) throws Throwable {
    Route route = routes.get(source);
    if (route == null) {
      route = routes.keepFirst(source, new Route(source));
    }
    // The lookup may depend on the thread, so only a yes is taken from the last one.
    Object last = route.lastTarget.get();
    if (last != null && targetMayLog(last, level)) {
      return true;
    }
    // Log4j chooses its context by the caller. This way that is a class of the JDK, as for a
    // record.
    Object target = loggerOfRecord.invokeWithArguments(handler, route.probe);
    if (target == last) {
      return false;
    }
    route.lastTarget = new WeakReference<>(target);
    return targetMayLog(target, level);
  }

  abstract boolean targetMayLog(Object target, Level level) throws Throwable;

  private static boolean ask(
      Object target, Level record, LevelCheck check, @Nullable Object level) {
    Term.Question gate = GuardSpec.declaredGate(target, check);
    if (gate == null && record.intValue() < Level.INFO.intValue()) {
      JulBackend.reportUnknown(target.getClass());
    }
    return gate == null || gate.mayLog(target, level, null);
  }

  private static @Nullable BridgeHandler identify(Class<?> type) {
    try {
      for (Class<?> known = type; known != null; known = known.getSuperclass()) {
        if (known.getName().equals("org.slf4j.bridge.SLF4JBridgeHandler")) {
          return new ToSlf4j(type, known);
        }
        if (known.getName().equals("org.apache.logging.log4j.jul.Log4jBridgeHandler")) {
          return new ToLog4j(type, known);
        }
      }
    } catch (ReflectiveOperationException | LinkageError otherVersion) {
      Console.sayOnce(
          "java.util.logging statements behind "
              + type.getName()
              + " are not skipped, as this version of it is not known: "
              + otherVersion);
    }
    return null;
  }

  private static final class Route {
    final LogRecord probe = new LogRecord(Level.ALL, "");
    volatile WeakReference<@Nullable Object> lastTarget = new WeakReference<>(null);

    Route(Logger source) {
      probe.setLoggerName(source.getName());
    }
  }

  private static final class ToSlf4j extends BridgeHandler {
    private static final LevelCheck TRACE =
        Libraries.decodeCheck(SiteData.of("SLF4J", "TRACE", ""));
    private static final LevelCheck DEBUG =
        Libraries.decodeCheck(SiteData.of("SLF4J", "DEBUG", ""));
    private static final LevelCheck INFO = Libraries.decodeCheck(SiteData.of("SLF4J", "INFO", ""));

    ToSlf4j(Class<?> type, Class<?> bridge) throws ReflectiveOperationException {
      super(type, bridge, "getSLF4JLogger");
    }

    @Override
    boolean targetMayLog(Object target, Level level) {
      int value = level.intValue();
      if (value > Level.FINE.intValue()) {
        return value > Level.INFO.intValue() || ask(target, level, INFO, null);
      }
      return ask(target, level, value > Level.FINEST.intValue() ? DEBUG : TRACE, null);
    }
  }

  private static final class ToLog4j extends BridgeHandler {
    private static final LevelCheck GIVEN = Libraries.decodeCheck(SiteData.of("LOG4J2", "*", ""));

    private final MethodHandle translate;
    private final Field propagatesAtNextRecord;

    ToLog4j(Class<?> type, Class<?> bridge) throws ReflectiveOperationException {
      super(type, bridge, "getLog4jLogger");
      Class<?> translator =
          Class.forName(
              "org.apache.logging.log4j.jul.LevelTranslator", false, bridge.getClassLoader());
      translate =
          MethodHandles.lookup()
              .unreflect(translator.getMethod("toLevel", Level.class))
              .asType(methodType(Object.class, Level.class));
      propagatesAtNextRecord = PrivateAccess.field(bridge, "installAsLevelPropagator");
    }

    @Override
    boolean mayLog(Handler handler, Logger source, Level level) throws Throwable {
      return propagatesAtNextRecord.getBoolean(handler) || super.mayLog(handler, source, level);
    }

    @Override
    boolean targetMayLog(Object target, Level level) throws Throwable {
      return ask(target, level, GIVEN, (Object) translate.invokeExact(level));
    }
  }
}
