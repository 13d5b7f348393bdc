package io.lazylog.runtime.access;

import org.jspecify.annotations.Nullable;

/** Links the classes of the {@code bridge} packages against an application's library. */
public final class Bridges {

  // Stored with the library's class, so a bridge lives exactly as long as its library.
  private static final ClassValue<AgentClassLoader> LOADERS =
      new ClassValue<AgentClassLoader>() {
        @Override
        protected AgentClassLoader computeValue(Class<?> library) {
          return new BridgeLoader(library.getClassLoader());
        }
      };

  private Bridges() {}

  /** Creates the named bridge, seeing the classes that {@code library} sees. */
  public static <T> T create(String className, Class<?> library, Class<T> type)
      throws ReflectiveOperationException {
    return LOADERS.get(library).instantiate(className, type);
  }

  private static final class BridgeLoader extends AgentClassLoader {
    static {
      registerAsParallelCapable();
    }

    BridgeLoader(@Nullable ClassLoader libraryLoader) {
      super(libraryLoader);
    }

    @Override
    protected @Nullable String entryFor(String path) {
      return path.startsWith("io/lazylog/") && path.contains("/bridge/") ? path : null;
    }
  }
}
