package io.lazylog.runtime.script;

import io.lazylog.runtime.guard.GuardSpec;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Supertypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The methods of a Java logger among which a script's call could choose. It is skipped only if none
 * would log.
 */
final class Overloads {
  private static final ClassCache<Map<String, Optional<List<GuardSpec>>>> BY_CLASS =
      ClassCache.of(type -> new ConcurrentHashMap<>());

  private Overloads() {}

  /** The key is the call's encoded form. */
  static boolean mayLog(Object logger, ScriptCall call, String key) {
    Map<String, Optional<List<GuardSpec>>> known = BY_CLASS.get(logger.getClass());
    Optional<List<GuardSpec>> overloads = known.get(key);
    if (overloads == null) {
      overloads = Optional.ofNullable(find(logger.getClass(), call));
      known.put(key, overloads);
    }
    for (GuardSpec overload : overloads.orElse(Collections.emptyList())) {
      if (overload.gateFor(logger).mayLog(logger, null, null)) {
        return true;
      }
    }
    return !overloads.isPresent();
  }

  /** Null if the class is no logger, or one of the methods cannot be asked about. */
  private static @Nullable List<GuardSpec> find(Class<?> type, ScriptCall call) {
    List<GuardSpec> overloads = new ArrayList<>();
    boolean hasLevelCheck = false;
    for (Method method : type.getMethods()) {
      hasLevelCheck |=
          method.getReturnType() == boolean.class
              && method.getName().matches("is\\w*(Enabled|Loggable)\\w*");
      if (method.getName().equals(call.name) && fits(method, call)) {
        LevelCheck check = declaredCheck(type, method);
        if (method.getReturnType() != void.class
            || Modifier.isStatic(method.getModifiers())
            || (check != null && check.operands() > 1)) {
          return null;
        }
        String descriptor =
            MethodType.methodType(void.class, method.getParameterTypes())
                .toMethodDescriptorString();
        overloads.add(
            new GuardSpec(
                GuardSpec.encode(
                    check, new CalledMethod(internalName(type), call.name, descriptor, false, 0))));
      }
    }
    return hasLevelCheck && !overloads.isEmpty() ? overloads : null;
  }

  private static boolean fits(Method method, ScriptCall call) {
    int count = method.getParameterCount();
    boolean takesMarker =
        count > 0 && method.getParameterTypes()[0].getSimpleName().equals("Marker");
    return (call.mayTakeMarker || !takesMarker)
        && (call.argumentCount == ScriptCall.MANY
            || count == call.argumentCount
            || (method.isVarArgs() && count <= call.argumentCount + 1));
  }

  private static @Nullable LevelCheck declaredCheck(Class<?> type, Method method) {
    List<String> parameters = new ArrayList<>();
    for (Class<?> parameter : method.getParameterTypes()) {
      parameters.add(internalName(parameter));
    }
    for (LogApi api : Libraries.apis()) {
      LevelCheck check = api.checkForCall(method.getName(), parameters);
      try {
        Class<?> apiType =
            check == null ? null : Supertypes.named(type, api.loggerType.replace('/', '.'));
        if (apiType != null) {
          // Throws if the method is an addition of the logger's own.
          apiType.getMethod(method.getName(), method.getParameterTypes());
          return check;
        }
      } catch (ReflectiveOperationException ofAnotherApi) {
        // Try the next.
      }
    }
    return null;
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
