package io.lazylog.runtime.backend;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.Announcer;
import io.lazylog.runtime.logger.KnownLogger;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.support.ClassCache;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that decide the level of a logger with no filters, by the fields that its
 * library declares.
 */
public final class LevelPath {
  private static final ClassCache<Optional<LevelPath>> BY_LOGGER_CLASS =
      ClassCache.of(type -> Optional.ofNullable(find(type)));

  /**
   * The classes whose writes are all announced. A subclass could make its own, or ask elsewhere.
   */
  private final Set<String> holderNames;

  private final Set<String> fieldNames;
  private final List<String> stepNames;
  private final Map<Class<?>, List<Field>> fields = new ConcurrentHashMap<>();

  private LevelPath(KnownLogger logger, List<LevelState> states) {
    stepNames = logger.levelPath;
    holderNames = new HashSet<>(logger.classNames);
    fieldNames = new HashSet<>(stepNames);
    for (LevelState state : states) {
      holderNames.add(state.className.replace('/', '.'));
      fieldNames.addAll(state.fields);
    }
  }

  /**
   * Takes the logger at the end of all bridges. False unless each of the objects announces its
   * changes.
   */
  public static boolean addAnnouncers(Object logger, List<Announcer> announcers)
      throws ReflectiveOperationException {
    LevelPath path = BY_LOGGER_CLASS.get(logger.getClass()).orElse(null);
    return path != null && path.add(logger, announcers);
  }

  private static @Nullable LevelPath find(Class<?> loggerClass) {
    if (KnownLoggers.find(loggerClass) == null) {
      return null;
    }
    for (LoggingLibrary library : Libraries.ALL) {
      for (KnownLogger known : library.loggers()) {
        if (known.classNames.contains(loggerClass.getName())) {
          return known.levelPath.isEmpty() || !announces(library, loggerClass)
              ? null
              : new LevelPath(known, library.levelStates());
        }
      }
    }
    return null;
  }

  private static boolean announces(LoggingLibrary library, Class<?> loggerClass) {
    for (LevelState state : library.levelStates()) {
      if (!AnnouncingClasses.contains(loggerClass.getClassLoader(), state.className)) {
        return false;
      }
    }
    return !library.levelStates().isEmpty();
  }

  private boolean add(Object holder, List<Announcer> announcers)
      throws ReflectiveOperationException {
    if (!holderNames.contains(holder.getClass().getName())) {
      return false;
    }
    Announcer announcer = new Announcer(holder);
    for (Field field : fieldsOf(holder.getClass())) {
      Object value = field.get(holder);
      if (field.getType() == int.class) {
        // What is off at this threshold is off at any higher one.
        announcer = Announcer.offFrom(holder, (Integer) value);
      } else if (value != null && stepNames.contains(field.getName()) && !add(value, announcers)) {
        return false;
      }
    }
    announcers.add(announcer);
    return true;
  }

  private List<Field> fieldsOf(Class<?> type) throws ReflectiveOperationException {
    List<Field> found = fields.get(type);
    if (found == null) {
      found = new ArrayList<>();
      for (String name : fieldNames) {
        try {
          found.add(PrivateAccess.field(type, name));
        } catch (NoSuchFieldException ofAnotherStep) {
          // This class has only some of them.
        }
      }
      fields.put(type, found);
    }
    return found;
  }
}
