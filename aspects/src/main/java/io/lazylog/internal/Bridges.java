package io.lazylog.internal;

/** Links the classes of {@code io.lazylog.internal.bridge} against an application's library. */
public final class Bridges {
  private static final String PACKAGE = "io.lazylog.internal.bridge.";

  // Stored with the library's class, so a bridge lives exactly as long as its library.
  private static final ClassValue<AgentClassLoader> LOADERS =
      new ClassValue<AgentClassLoader>() {
        @Override
        protected AgentClassLoader computeValue(Class<?> library) {
          return new AgentClassLoader(library.getClassLoader(), PACKAGE);
        }
      };

  private Bridges() {}

  /** Creates the named bridge, seeing the classes that {@code library} sees. */
  public static <T> T create(String simpleName, Class<?> library, Class<T> type)
      throws ReflectiveOperationException {
    return LOADERS.get(library).instantiate(PACKAGE + simpleName, type);
  }
}
