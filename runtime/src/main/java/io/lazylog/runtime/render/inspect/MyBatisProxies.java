package io.lazylog.runtime.render.inspect;

import io.lazylog.runtime.access.PrivateAccess;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;

/** MyBatis's lazy results, whose {@code toString} and {@code hashCode} load all that is missing. */
final class MyBatisProxies {
  private static final String HANDLERS = "org.apache.ibatis.executor.loader.";

  private MyBatisProxies() {}

  /** The names of the properties that are still to be loaded, in upper case. */
  static Set<?> missingIn(Object proxy) throws ReflectiveOperationException {
    // Javassist and cglib each keep the handler in a field of the proxy's own class.
    for (Fields.Slot slot : Shape.of(proxy).ownFields().worthReading) {
      Object handler = slot.field.get(proxy);
      if (handler != null && handler.getClass().getName().startsWith(HANDLERS)) {
        return pendingIn(handler);
      }
    }
    throw new NoSuchFieldException("the handler of " + proxy.getClass().getName());
  }

  private static Set<?> pendingIn(Object handler) throws ReflectiveOperationException {
    Class<?> type = handler.getClass();
    if (type.getName().contains("Deserialization")) {
      Field pending = type.getSuperclass().getDeclaredField("unloadedProperties");
      return ((Map<?, ?>) PrivateAccess.open(pending).get(handler)).keySet();
    }
    Object loaders = PrivateAccess.open(type.getDeclaredField("lazyLoader")).get(handler);
    return (Set<?>) ProviderCalls.get(loaders, "getPropertyNames");
  }
}
