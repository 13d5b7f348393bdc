package io.lazylog.runtime.access;

import io.lazylog.runtime.support.Streams;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Defines some of the agent's packages a second time, from the agent's own jar.
 *
 * <p>That links a bridge against a logging library that the agent's loader cannot see, and keeps
 * our AspectJ apart from a copy that the application brings. Unlike a {@code URLClassLoader} it
 * remembers nothing about the code that created it, so it pins no web application.
 */
public final class AgentClassLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private static @Nullable JarFile jar;

  private final String[] ownPackages;

  /** Each package is given as part of a class name, such as {@code .bridge.}. */
  public AgentClassLoader(@Nullable ClassLoader parent, String... ownPackages) {
    super(parent);
    this.ownPackages = ownPackages.clone();
  }

  /** Where the agent's jar is. */
  public static URL jarLocation() {
    return AgentClassLoader.class.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Opens an entry of the agent's jar, whatever precedes that jar on the class path. */
  public static @Nullable InputStream openEntry(String name) throws IOException {
    JarFile file = jar();
    ZipEntry entry = file.getEntry(name);
    return entry == null ? null : file.getInputStream(entry);
  }

  private static synchronized JarFile jar() throws IOException {
    if (jar == null) {
      URL location = jarLocation();
      File file;
      try {
        file = new File(location.toURI());
      } catch (URISyntaxException unescaped) {
        file = new File(location.getPath());
      }
      jar = new JarFile(file, false);
    }
    return jar;
  }

  /** Creates an instance of a class through its public constructor without parameters. */
  public <T> T instantiate(String className, Class<T> type) throws ReflectiveOperationException {
    return loadClass(className).asSubclass(type).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (owns(name)) {
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      }
    }
    if (name.startsWith("io.lazylog.")) {
      return Class.forName(name, false, AgentClassLoader.class.getClassLoader());
    }
    return Class.forName(name, false, getParent());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = openEntry(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = Streams.read(in, Integer.MAX_VALUE);
      return defineClass(
          name, bytes, 0, bytes.length, AgentClassLoader.class.getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    try {
      return owns(name.replace('/', '.')) ? openEntry(name) : super.getResourceAsStream(name);
    } catch (IOException unreadable) {
      return null;
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    try {
      boolean isOwn = owns(name.replace('/', '.'));
      if (isOwn && jar().getEntry(name) == null) {
        return null;
      }
      return isOwn
          ? URI.create("jar:" + jarLocation() + "!/" + name).toURL()
          : super.getResource(name);
    } catch (IOException | IllegalArgumentException unescaped) {
      return super.getResource(name);
    }
  }

  private boolean owns(String name) {
    for (String part : ownPackages) {
      if (name.contains(part) && (name.startsWith(part) || name.startsWith("io.lazylog."))) {
        return true;
      }
    }
    return false;
  }
}
