package io.lazylog.runtime.render.inspect;

import static io.lazylog.runtime.render.inspect.ProviderCalls.ask;
import static io.lazylog.runtime.render.inspect.ProviderCalls.get;
import static io.lazylog.runtime.render.inspect.ProviderCalls.getOrNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the JPA providers and MyBatis load on demand, and how to ask about it without loading it.
 */
enum LazyType {
  /** First, because the proxy of an enhanced entity is both. */
  HIBERNATE_PROXY(Role.REFERENCE, "org.hibernate.proxy.HibernateProxy") {
    @Override
    State askState(Object proxy) throws ReflectiveOperationException {
      return loadedIf(!ask(get(proxy, "getHibernateLazyInitializer"), "isUninitialized"));
    }

    @Override
    Object targetOf(Object proxy) throws ReflectiveOperationException {
      return get(get(proxy, "getHibernateLazyInitializer"), "getImplementation");
    }
  },

  HIBERNATE_COLLECTION(
      Role.COLLECTION,
      "org.hibernate.collection.spi.PersistentCollection",
      "org.hibernate.collection.spi.LazyInitializable") {
    @Override
    State askState(Object collection) throws ReflectiveOperationException {
      return loadedIf(ask(collection, "wasInitialized"));
    }
  },

  HIBERNATE_ENHANCED(Role.ENTITY, "org.hibernate.engine.spi.PersistentAttributeInterceptable") {
    @Override
    State askState(Object entity) throws ReflectiveOperationException {
      Object interceptor = getOrNull(entity, "$$_hibernate_getInterceptor");
      if (interceptor == null) {
        return State.LOADED;
      }
      if (interceptor.getClass().getName().endsWith(".EnhancementAsProxyLazinessInterceptor")) {
        return loadedIf(ask(interceptor, "isInitialized"));
      }
      return completeIf(!ask(interceptor, "hasAnyUninitializedAttributes"));
    }

    @Override
    boolean lacks(Object entity, String attribute) throws ReflectiveOperationException {
      return !ask(get(entity, "$$_hibernate_getInterceptor"), "isAttributeLoaded", attribute);
    }
  },

  ECLIPSELINK_COLLECTION(Role.COLLECTION, "org.eclipse.persistence.indirection.IndirectContainer") {
    @Override
    State askState(Object collection) throws ReflectiveOperationException {
      return loadedIf(ask(collection, "isInstantiated"));
    }
  },

  ECLIPSELINK_HOLDER(Role.REFERENCE, "org.eclipse.persistence.indirection.ValueHolderInterface") {
    @Override
    State askState(Object holder) throws ReflectiveOperationException {
      return loadedIf(ask(holder, "isInstantiated"));
    }

    @Override
    @Nullable Object targetOf(Object holder) throws ReflectiveOperationException {
      return getOrNull(holder, "getValue");
    }
  },

  ECLIPSELINK_WOVEN(Role.ENTITY, "org.eclipse.persistence.queries.FetchGroupTracker") {
    @Override
    State askState(Object entity) throws ReflectiveOperationException {
      return completeIf(getOrNull(entity, "_persistence_getFetchGroup") == null);
    }

    @Override
    boolean lacks(Object entity, String attribute) throws ReflectiveOperationException {
      return !ask(entity, "_persistence_isAttributeFetched", attribute);
    }
  },

  /** A large result set keeps nothing: each iteration is a query. */
  OPENJPA_LARGE_RESULT_SET(Role.COLLECTION, "org.apache.openjpa.util.LRSProxy") {
    @Override
    State askState(Object collection) {
      return State.NOT_LOADED;
    }
  },

  OPENJPA_DELAYED(
      Role.COLLECTION,
      "org.apache.openjpa.util.DelayedProxy",
      "org.apache.openjpa.util.proxy.DelayedProxy") {
    @Override
    State askState(Object collection) throws ReflectiveOperationException {
      return loadedIf(!ask(collection, "isDelayLoad"));
    }
  },

  /** Listed so that its elements are looked at, and not the provider's bookkeeping. */
  OPENJPA_COLLECTION(
      Role.COLLECTION,
      "org.apache.openjpa.util.ProxyCollection",
      "org.apache.openjpa.util.ProxyMap",
      "org.apache.openjpa.util.proxy.ProxyCollection",
      "org.apache.openjpa.util.proxy.ProxyMap") {
    @Override
    State askState(Object collection) {
      return State.LOADED;
    }
  },

  OPENJPA_QUERY_RESULT(Role.COLLECTION, "org.apache.openjpa.lib.rop.ResultList") {
    @Override
    State askState(Object list) throws ReflectiveOperationException {
      return loadedIf(!ask(list, "isProviderOpen"));
    }
  },

  OPENJPA_ENHANCED(Role.ENTITY, "org.apache.openjpa.enhance.PersistenceCapable") {
    @Override
    State askState(Object entity) throws ReflectiveOperationException {
      Object manager = getOrNull(entity, "pcGetStateManager");
      if (manager == null || ask(manager, "isDetached")) {
        return State.LOADED;
      }
      Object[] fields = (Object[]) get(get(manager, "getMetaData"), "getFields");
      return completeIf(((BitSet) get(manager, "getLoaded")).nextClearBit(0) >= fields.length);
    }

    @Override
    boolean lacks(Object entity, String attribute) throws ReflectiveOperationException {
      Object manager = get(entity, "pcGetStateManager");
      Object field = getOrNull(get(manager, "getMetaData"), "getField", attribute);
      return field != null
          && !((BitSet) get(manager, "getLoaded")).get((Integer) get(field, "getIndex"));
    }
  },

  /** A class with a {@code writeReplace} of its own is not given the first interface. */
  MYBATIS_PROXY(
      Role.ENTITY,
      "org.apache.ibatis.executor.loader.WriteReplaceInterface",
      "org.apache.ibatis.javassist.util.proxy.ProxyObject") {
    @Override
    State askState(Object proxy) throws ReflectiveOperationException {
      return completeIf(MyBatisProxies.missingIn(proxy).isEmpty());
    }

    @Override
    boolean lacks(Object proxy, String attribute) throws ReflectiveOperationException {
      return MyBatisProxies.missingIn(proxy).contains(attribute.toUpperCase(Locale.ENGLISH));
    }
  };

  enum Role {
    /** Stands for one object. */
    REFERENCE,
    /** Is safe to iterate once it is loaded. */
    COLLECTION,
    /** Is the application's object, rewritten to load a field when that is read. */
    ENTITY
  }

  enum State {
    LOADED,
    PARTLY_LOADED,
    NOT_LOADED
  }

  final Role role;

  @SuppressWarnings("ImmutableEnumChecker") // Java 8 has no immutable list type.
  private final List<String> typeNames;

  LazyType(Role role, String... typeNames) {
    this.role = role;
    this.typeNames = Arrays.asList(typeNames);
  }

  static @Nullable LazyType of(Class<?> type) {
    for (LazyType lazy : values()) {
      if (Types.isAnyOf(type, lazy.typeNames)) {
        return lazy;
      }
    }
    return null;
  }

  /** A version of the provider that cannot be asked is taken not to have loaded anything. */
  State stateOf(Object value) {
    try {
      return askState(value);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownVersion) {
      return role == Role.ENTITY ? State.PARTLY_LOADED : State.NOT_LOADED;
    }
  }

  abstract State askState(Object value) throws ReflectiveOperationException;

  /** What a loaded reference stands for. */
  @Nullable Object targetOf(Object reference) throws ReflectiveOperationException {
    return reference;
  }

  /** Whether this attribute of a partly loaded entity is missing. */
  boolean lacks(Object entity, String attribute) throws ReflectiveOperationException {
    return false;
  }

  private static State loadedIf(boolean loaded) {
    return loaded ? State.LOADED : State.NOT_LOADED;
  }

  private static State completeIf(boolean complete) {
    return complete ? State.LOADED : State.PARTLY_LOADED;
  }
}
