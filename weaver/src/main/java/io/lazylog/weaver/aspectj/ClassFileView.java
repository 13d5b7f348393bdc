package io.lazylog.weaver.aspectj;

import io.lazylog.weaver.classfile.ClassSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Shows the weaver an application's class files and the agent's aspects, and loads none of them.
 */
final class ClassFileView extends ClassLoader {
  private static final String SUFFIX = ".class";

  private final ClassSource source;

  ClassFileView(ClassSource source) {
    super(ClassFileView.class.getClassLoader());
    this.source = source;
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String path) {
    InputStream own =
        path.startsWith("io/lazylog/") || path.startsWith("org/aspectj/")
            ? getParent().getResourceAsStream(path)
            : null;
    if (own != null || !path.endsWith(SUFFIX)) {
      return own;
    }
    byte[] bytes = source.read(path.substring(0, path.length() - SUFFIX.length()));
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }
}
