package io.lazylog.runtime.access;

import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Streams;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Links the classes of the {@code bridge} packages against an application's library. */
public final class Bridges {

  // Stored with the library's class, so a bridge lives exactly as long as its library.
  private static final ClassCache<AgentClassLoader> LOADERS =
      new ClassCache<AgentClassLoader>() {
        @Override
        protected AgentClassLoader computeValue(Class<?> library) {
          return new BridgeLoader(library.getClassLoader());
        }
      };

  private Bridges() {}

  /** Creates the named bridge, seeing the classes that {@code library} sees. */
  public static <T> T create(String className, Class<?> library, Class<T> type)
      throws ReflectiveOperationException {
    T bridge = LOADERS.get(library).instantiate(className, type);
    resolveSignatures(bridge.getClass());
    return bridge;
  }

  /**
   * The JIT inlines a method only once its loader has been asked for each type in its signature,
   * which a method that returns null never does.
   */
  @SuppressWarnings("ReturnValueIgnored")
  private static void resolveSignatures(Class<?> bridge) {
    try {
      bridge.getDeclaredMethods();
    } catch (LinkageError | SecurityException onlySlower) {
      // This version of the library lacks one of them.
    }
  }

  private static final class BridgeLoader extends AgentClassLoader {
    static {
      registerAsParallelCapable();
    }

    BridgeLoader(@Nullable ClassLoader libraryLoader) {
      super(libraryLoader);
      try {
        Modules.exportTo(this);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    protected @Nullable String entryFor(String path) {
      return path.startsWith("io/lazylog/") && path.contains("/bridge/") ? path : null;
    }

    /** The run time may be a jar inside a Boot jar or a WAR, which only its loader can read. */
    @Override
    protected byte @Nullable [] readClass(String entryName) throws IOException {
      try (InputStream in = Bridges.class.getResourceAsStream("/" + entryName)) {
        if (in == null) {
          Console.sayOnce(
              "part of lazylog-runtime is missing, so it may neither skip nor trace; keep it whole, as a minimised jar does not");
        }
        return in == null ? null : Streams.read(in, Integer.MAX_VALUE);
      }
    }
  }
}
