package io.lazylog.runtime.render.inspect;

import io.lazylog.runtime.support.ClassCache;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What inspecting needs to know about a class. */
final class Shape {
  /** These lead to the whole application, and do not print what they lead to. */
  private static final List<String> INFRASTRUCTURE =
      Arrays.asList(
          "jakarta.persistence.EntityManager",
          "jakarta.persistence.EntityManagerFactory",
          "java.lang.ClassLoader",
          "java.lang.Thread",
          "java.sql.Connection",
          "javax.persistence.EntityManager",
          "javax.persistence.EntityManagerFactory",
          "javax.sql.DataSource",
          "org.apache.commons.logging.Log",
          "org.apache.logging.log4j.Logger",
          "org.apache.openjpa.enhance.StateManager",
          "org.apache.openjpa.kernel.Broker",
          "org.eclipse.persistence.sessions.Session",
          "org.hibernate.SharedSessionContract",
          "org.slf4j.Logger",
          "org.springframework.beans.factory.BeanFactory");

  private static final ClassCache<Shape> SHAPES =
      new ClassCache<Shape>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  final Class<?> type;
  final @Nullable LazyType lazy;
  final boolean redacted;
  final boolean plainContainer;
  final boolean ownsItsElements;

  /** Nothing of the program's can be reached through it. */
  final boolean leaf;

  /** Its {@code toString} prints none of its fields. */
  final boolean printsNoFields;

  /** Nor does it read any, as {@code Object}'s does through an overridden {@code hashCode}. */
  final boolean readsNoFields;

  /** An exception whose cause can be asked for without running the program's code. */
  final boolean hasPlainCause;

  private volatile @Nullable Fields ownFields;
  private volatile @Nullable Fields jdkFields;

  private Shape(Class<?> type) {
    this.type = type;
    OrmPresence.ask(type.getClassLoader());
    lazy = LazyType.of(type);
    redacted = Redaction.covers(type);
    plainContainer = Containers.isPlain(type);
    ownsItsElements =
        plainContainer || (Containers.isContainer(type) && Containers.ownsItsElements(type));
    leaf = isLeaf(type);
    boolean thrown = Throwable.class.isAssignableFrom(type);
    boolean plainMessage =
        thrown && isJdks("toString") && isJdks("getMessage") && isJdks("getLocalizedMessage");
    printsNoFields = leaf || plainMessage || Types.implementerOf(type, "toString") == Object.class;
    readsNoFields = leaf || plainMessage || (printsNoFields && isJdks("hashCode"));
    hasPlainCause = thrown && isJdks("getCause");
  }

  static Shape of(Object value) {
    return SHAPES.get(value.getClass());
  }

  /** Those that classes outside the JDK declare. */
  Fields ownFields() {
    Fields fields = ownFields;
    if (fields == null) {
      fields = new Fields(type, owner -> !Types.isJdk(owner));
      ownFields = fields;
    }
    return fields;
  }

  /** Asking for these opens packages of the JDK, so only a program with JPA does. */
  Fields jdkFields() {
    Fields fields = jdkFields;
    if (fields == null) {
      fields =
          new Fields(type, owner -> Types.isJdk(owner) && Containers.hasContentInFields(owner));
      jdkFields = fields;
    }
    return fields;
  }

  private boolean isJdks(String method) {
    return Types.isJdk(Types.implementerOf(type, method));
  }

  static boolean isLeaf(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive();
    } else if (Enum.class.isAssignableFrom(type) || Types.isAnyOf(type, INFRASTRUCTURE)) {
      return true;
    }
    return Types.isJdk(type)
        && !Containers.isContainer(type)
        && !Containers.hasContentInFields(type)
        && !Throwable.class.isAssignableFrom(type)
        && !Proxy.isProxyClass(type)
        && type != Optional.class
        && type != AtomicReference.class;
  }
}
