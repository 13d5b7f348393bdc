package io.lazylog.runtime.flow.later;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.Privileged;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Implements and calls a library's interfaces without being compiled against them. */
final class Reflection {
  private Reflection() {}

  static Class<?> beside(Class<?> neighbour, String name) throws ClassNotFoundException {
    return Class.forName(name, false, neighbour.getClassLoader());
  }

  /** What the method throws is thrown here as it is. */
  static @Nullable Object call(
      Method method, @Nullable Object target, @Nullable Object @Nullable ... arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw requireNonNull(thrown.getCause());
    }
  }

  /** Null unless it is a proxy with such a handler. */
  static <T> @Nullable T handlerOf(Object proxy, Class<T> type) {
    Object handler =
        Proxy.isProxyClass(proxy.getClass())
            ? Privileged.get(() -> Proxy.getInvocationHandler(proxy))
            : null;
    return type.isInstance(handler) ? type.cast(handler) : null;
  }

  /** A proxy's {@code equals}, {@code hashCode} and {@code toString}. */
  @SuppressWarnings("ReferenceEquality")
  static Object asObject(Object proxy, Method method, @Nullable Object[] arguments, Object behind) {
    if (method.getName().equals("equals")) {
      return proxy == arguments[0];
    }
    return method.getName().equals("hashCode")
        ? (Object) System.identityHashCode(proxy)
        : behind.toString();
  }

  /** Throws a checked exception through an interface that does not declare it, as Kotlin does. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
