package io.lazylog.weaver.scope;

import io.lazylog.runtime.access.AgentClassLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Loads the agent's AspectJ from where the application cannot see it, and the code that uses it.
 */
public final class AspectJLoader extends AgentClassLoader {
  /** The release's jar is unpacked here, unaltered. */
  public static final String DIRECTORY = "META-INF/aspectj/";

  static {
    registerAsParallelCapable();
  }

  AspectJLoader() {
    super(AspectJLoader.class.getClassLoader());
  }

  @Override
  protected @Nullable String entryFor(String path) {
    if (path.startsWith("org/aspectj/") || path.startsWith("aj/org/")) {
      return DIRECTORY + path;
    }
    return path.startsWith("io/lazylog/aspects/") || path.startsWith("io/lazylog/weaver/aspectj/")
        ? path
        : null;
  }

  @Override
  protected byte @Nullable [] readClass(String entryName) throws IOException {
    // This optional part would start java.util.logging before the program has chosen its manager.
    if (entryName.endsWith("/Jdk14TraceFactory.class")) {
      return null;
    }
    byte[] bytes = AgentJar.read(entryName);
    return bytes != null && entryName.endsWith("/LangUtil.class") && !hasJavaSql()
        ? withoutJavaSql(bytes)
        : bytes;
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String path) {
    String entry = entryFor(path);
    if (entry == null) {
      return super.getResourceAsStream(path);
    }
    try {
      byte[] bytes = AgentJar.read(entry);
      return bytes == null ? null : new ByteArrayInputStream(bytes);
    } catch (IOException unreadable) {
      return null;
    }
  }

  @Override
  public @Nullable URL getResource(String path) {
    String entry = entryFor(path);
    if (entry == null) {
      return super.getResource(path);
    }
    try {
      return AgentJar.has(entry)
          ? URI.create("jar:" + AgentJar.location() + "!/" + entry).toURL()
          : null;
    } catch (IOException | IllegalArgumentException unescaped) {
      return null;
    }
  }

  private static boolean hasJavaSql() {
    try {
      Class.forName("java.sql.SQLException", false, AspectJLoader.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** The JVM cannot verify this helper without {@code SQLException}, which it only tests for. */
  private static byte[] withoutJavaSql(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    Remapper toNeverThrown =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return name.equals("java/sql/SQLException") ? "java/lang/UnknownError" : name;
          }
        };
    new ClassReader(bytes).accept(new ClassRemapper(writer, toNeverThrown), 0);
    return writer.toByteArray();
  }
}
