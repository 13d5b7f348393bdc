package io.lazylog.runtime.access;

import java.io.IOException;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/**
 * Defines some entries of lazylog's jar itself, before it asks its parent. Unlike a {@code
 * URLClassLoader} it remembers nothing about the code that created it, so it pins no web
 * application.
 */
public abstract class AgentClassLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final @Nullable ClassLoader parent;
  private final ProtectionDomain domain = AgentClassLoader.class.getProtectionDomain();

  protected AgentClassLoader(@Nullable ClassLoader parent) {
    super(parent);
    this.parent = parent;
  }

  /** The jar entry of a class file or resource that is this loader's own; null for any other. */
  protected abstract @Nullable String entryFor(String path);

  /** Null if there is none. */
  protected abstract byte @Nullable [] readClass(String entryName) throws IOException;

  /** Creates an instance of a class through its public constructor without parameters. */
  public <T> T instantiate(String className, Class<T> type) throws ReflectiveOperationException {
    return loadClass(className).asSubclass(type).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String entry = entryFor(name.replace('.', '/') + ".class");
    if (entry == null) {

      ClassLoader next =
          name.startsWith("io.lazylog.") ? AgentClassLoader.class.getClassLoader() : parent;
      return next == null ? super.loadClass(name, resolve) : next.loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : define(name, entry);
    }
  }

  private Class<?> define(String name, String entry) throws ClassNotFoundException {
    try {
      byte[] bytes = readClass(entry);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length, domain);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
