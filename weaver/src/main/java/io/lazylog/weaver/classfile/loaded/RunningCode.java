package io.lazylog.weaver.classfile.loaded;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Finds the class file that a loaded class really runs. */
public final class RunningCode {
  /** What the JVM adds to a pool for abstract methods, and what a command's tracing adds. */
  private static final String[] HARMLESS_ADDITIONS = {
    "java/lang/AbstractMethodError", "java/lang/IncompatibleClassChangeError", "io/lazylog/"
  };

  private RunningCode() {}

  /** Null if there is none, as for a proxy, a lambda, or a class that another agent has changed. */
  public static @Nullable ClassFile fileOf(Class<?> type) {
    String name = type.getName().replace('.', '/');
    ClassLoader loader = type.getClassLoader();
    LoaderSource source =
        new LoaderSource(loader == null ? ClassLoader.getSystemClassLoader() : loader);
    DefinedClasses.Definition definition = DefinedClasses.find(loader, name);
    if (definition != null && isChangedLater(type, definition)) {
      return null;
    }
    byte[] bytes = source.read(name);
    if (bytes == null || (definition != null && has(definition, bytes))) {
      return ClassFile.parse(bytes, null);
    }
    if (definition == null || hasProbes(type)) {
      return source.isInDoubt(name, bytes) ? null : ClassFile.parse(bytes, null);
    }
    for (byte[] copy : source.readAll(name)) {
      if (has(definition, copy)) {
        return ClassFile.parse(copy, null);
      }
    }
    return null;
  }

  private static boolean has(DefinedClasses.Definition definition, byte[] bytes) {
    return definition.checksum == DefinedClasses.checksumOf(bytes);
  }

  /** JaCoCo changes every class, and only to count what runs. */
  private static boolean hasProbes(Class<?> type) {
    try {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals("$jacocoInit")) {
          return true;
        }
      }
      return false;
    } catch (LinkageError unsure) {
      return false;
    }
  }

  /** An agent that comes after this one shows only in the constants of the live class. */
  private static boolean isChangedLater(Class<?> type, DefinedClasses.Definition definition) {
    int passedOn = definition.poolSize;
    try {
      Object pool = LivePools.GET_POOL == null ? null : LivePools.GET_POOL.invoke(type);
      if (pool == null || passedOn == 0) {
        return false;
      }
      int size = (Integer) requireNonNull(LivePools.GET_SIZE).invoke(pool);
      for (int i = passedOn; i < size; i++) {
        if (ClassNames.startsWithAny(textAt(pool, i), HARMLESS_ADDITIONS)) {
          return false;
        }
      }
      return size != passedOn;
    } catch (ReflectiveOperationException unsure) {
      return true;
    }
  }

  private static String textAt(Object pool, int index) throws IllegalAccessException {
    try {
      return (String) requireNonNull(LivePools.GET_TEXT).invoke(pool, index);
    } catch (InvocationTargetException otherConstant) {
      return "";
    }
  }

  /** The JDK's own view of a loaded class's constants. Each is null on a JVM that has none. */
  private static final class LivePools {
    static final @Nullable Method GET_POOL = open(Class.class, "getConstantPool");
    static final @Nullable Method GET_SIZE =
        GET_POOL == null ? null : open(GET_POOL.getReturnType(), "getSize");
    static final @Nullable Method GET_TEXT =
        GET_POOL == null ? null : open(GET_POOL.getReturnType(), "getUTF8At", int.class);

    private static @Nullable Method open(Class<?> owner, String name, Class<?>... parameters) {
      try {
        return PrivateAccess.open(owner.getDeclaredMethod(name, parameters));
      } catch (ReflectiveOperationException | RuntimeException otherJvm) {
        return null;
      }
    }
  }
}
