package io.lazylog.runtime.sink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.AgentClassLoader;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Streams;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A back end that is not known may take the level from the class that calls it, as tinylog does. So
 * it is asked by a copy of {@link StandIn} that is named like a member of the traced class.
 */
final class StandInLoader extends AgentClassLoader {
  static {
    registerAsParallelCapable();
  }

  private static final ClassCache<StandInLoader> BY_CLASS =
      ClassCache.of(
          traced -> {
            // No compiler numbers a nested class 0.
            return new StandInLoader(traced.getName() + "$0");
          });

  private final String internalName;

  StandInLoader(String name) {
    super(null);
    internalName = name.replace('.', '/');
  }

  @SuppressWarnings("unchecked") // It is a copy of StandIn.
  static Predicate<MethodHandle> standInFor(Class<?> traced) throws ReflectiveOperationException {
    StandInLoader loader = BY_CLASS.get(traced);
    return loader.instantiate(loader.internalName.replace('/', '.'), Predicate.class);
  }

  @Override
  protected @Nullable String entryFor(String path) {
    return path.equals(internalName + ".class") ? path : null;
  }

  @Override
  protected byte[] readClass(String entryName) throws IOException {
    try (InputStream in = requireNonNull(StandIn.class.getResourceAsStream("StandIn.class"))) {
      return new String(Streams.read(in, Integer.MAX_VALUE), ISO_8859_1)
          .replace(constant(StandIn.class.getName().replace('.', '/')), constant(internalName))
          .getBytes(ISO_8859_1);
    }
  }

  /** The bytes of a name in a constant pool, one character each. */
  private static String constant(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new DataOutputStream(bytes).writeUTF(name);
    return new String(bytes.toByteArray(), ISO_8859_1);
  }
}
