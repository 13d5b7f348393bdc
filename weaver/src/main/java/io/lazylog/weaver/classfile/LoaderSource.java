package io.lazylog.weaver.classfile;

import io.lazylog.runtime.support.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Reads class files as resources of a loader, which it holds weakly. */
public final class LoaderSource implements ClassSource {
  /** No compiler writes a class file this large. */
  public static final int MAX_CLASS_BYTES = 16 << 20;

  private final WeakReference<ClassLoader> loader;

  public LoaderSource(@Nullable ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
  }

  /** Null once the loader has been collected. */
  public @Nullable ClassLoader loader() {
    return loader.get();
  }

  @Override
  public byte @Nullable [] read(String internalName) {
    ClassLoader owner = loader.get();
    if (owner == null) {
      return null;
    }
    ClassLoader asked = ClassNames.isJdk(internalName) ? ClassLoader.getSystemClassLoader() : owner;
    try (InputStream in = asked.getResourceAsStream(internalName + ".class")) {
      return in == null ? null : Streams.read(in, MAX_CLASS_BYTES);
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }
}
