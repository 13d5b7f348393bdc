package io.lazylog.runtime.guard;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides for the links of a fluent chain, from the builder that the library handed out. */
public final class BuilderGate {
  /** The spec of the call that ends a chain, when the event's marker is finally known. */
  public static final String LAST_LINK = "last";

  private static final Object DISCARDS = new Object();
  private static final Object UNKNOWN = new Object();

  private static final ClassValue<Object> KINDS =
      new ClassValue<Object>() {
        @Override
        protected Object computeValue(Class<?> type) {
          switch (type.getName()) {
            case "org.slf4j.spi.NOPLoggingEventBuilder":
            case "org.apache.logging.log4j.LogBuilder$1":
              return DISCARDS;
            case "org.apache.logging.log4j.internal.DefaultLogBuilder":
              // Before Log4j 2.20 it writes without asking again.
              boolean asks =
                  Arrays.stream(type.getDeclaredMethods())
                      .anyMatch(method -> method.getName().equals("isEnabled"));
              return asks ? live(type) : UNKNOWN;
            case "org.apache.logging.slf4j.SLF4JLogBuilder":
              return live(type);
            default:
              return UNKNOWN;
          }
        }
      };

  private final Field logger;
  private final Field level;
  private final Field marker;
  private final Field inUse;

  /** Log4j hands out a live builder for any level behind a context-wide filter, and on Logback. */
  private BuilderGate(Class<?> type) throws ReflectiveOperationException {

    logger = PrivateAccess.field(type, "logger");
    level = PrivateAccess.field(type, "level");
    marker = PrivateAccess.field(type, "marker");
    inUse = PrivateAccess.field(type, "inUse");
  }

  private static Object live(Class<?> type) {
    try {
      return new BuilderGate(type);
    } catch (ReflectiveOperationException otherVersion) {
      return UNKNOWN;
    }
  }

  static boolean discards(Object builder) {
    return KINDS.get(builder.getClass()) == DISCARDS;
  }

  static boolean mayBuild(boolean lastLink, @Nullable Object builder) {
    Object kind = builder == null ? UNKNOWN : KINDS.get(builder.getClass());
    if (lastLink && kind instanceof BuilderGate) {
      return ((BuilderGate) kind).mayLog(requireNonNull(builder));
    }
    return kind != DISCARDS;
  }

  private boolean mayLog(Object builder) {
    try {
      Object target = logger.get(builder);
      if (LoggerGate.of(target.getClass(), "LOG4J2 * *")
          .mayLog(target, level.get(builder), marker.get(builder))) {
        return true;
      }
      // The skipped call would have released the thread's builder for its next use.
      inUse.setBoolean(builder, false);
      return false;
    } catch (IllegalAccessException | RuntimeException unsure) {
      return true;
    }
  }
}
