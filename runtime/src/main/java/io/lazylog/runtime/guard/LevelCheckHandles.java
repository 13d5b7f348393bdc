package io.lazylog.runtime.guard;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.Modules;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Supertypes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Locale;

/** Builds the call that a hand-written guard would make, such as {@code isDebugEnabled(marker)}. */
final class LevelCheckHandles {
  private LevelCheckHandles() {}

  /** Takes a logger, a level and a marker, and ignores those that the check does not take. */
  static MethodHandle handle(Class<?> loggerClass, LevelCheck check) {
    try {
      Class<?> api =
          requireNonNull(Supertypes.named(loggerClass, check.api.loggerType.replace('/', '.')));
      MethodHandle handle =
          check.api.checkName.isEmpty() ? named(api, check) : withLevel(api, check);
      return handle.asType(Link.MAY_LOG.type());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Console.explain("cannot ask " + loggerClass.getName() + " for its level: " + e);
      return Link.MAY_LOG.neutral();
    }
  }

  private static MethodHandle named(Class<?> api, LevelCheck check)
      throws ReflectiveOperationException {
    String level = check.level.charAt(0) + check.level.substring(1).toLowerCase(Locale.ROOT);
    String name = "is" + level + "Enabled";
    if (check.takesMarker()) {
      MethodHandle handle = find(api, name, load(api, check.api.markerType));
      return MethodHandles.dropArguments(handle, 1, Object.class);
    }
    return MethodHandles.dropArguments(find(api, name), 1, Object.class, Object.class);
  }

  private static MethodHandle withLevel(Class<?> api, LevelCheck check)
      throws ReflectiveOperationException {
    Class<?> levelType = load(api, check.api.levelType);
    MethodHandle handle;
    if (check.api.markerType.isEmpty()) {
      handle =
          MethodHandles.dropArguments(find(api, check.api.checkName, levelType), 2, Object.class);
    } else {
      handle = find(api, check.api.checkName, levelType, load(api, check.api.markerType));
      if (!check.takesMarker() && !check.marker.isEmpty()) {
        handle = fix(handle, 2, flowMarker(api, check.marker));
      }
    }
    return check.takesLevel()
        ? handle
        : fix(handle, 1, load(api, check.api.levelConstantsType).getField(check.level).get(null));
  }

  /** Log4j registered it, with its parent, when its first logger was made. */
  private static Object flowMarker(Class<?> api, String name) throws ReflectiveOperationException {
    return load(api, "org/apache/logging/log4j/MarkerManager")
        .getMethod("getMarker", String.class)
        .invoke(null, name);
  }

  private static MethodHandle fix(MethodHandle handle, int position, Object value) {
    return MethodHandles.dropArguments(
        MethodHandles.insertArguments(handle, position, value), position, Object.class);
  }

  private static MethodHandle find(Class<?> api, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    Modules.letRead(api);
    return MethodHandles.lookup().unreflect(api.getMethod(name, parameters));
  }

  private static Class<?> load(Class<?> api, String internalName) throws ClassNotFoundException {
    return Class.forName(internalName.replace('/', '.'), false, api.getClassLoader());
  }
}
