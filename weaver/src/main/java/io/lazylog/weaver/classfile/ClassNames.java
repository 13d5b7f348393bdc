package io.lazylog.weaver.classfile;

/** Questions about internal class names, such as {@code java/util/Map$Entry}. */
public final class ClassNames {
  private static final String[] JDK = {"java/", "jdk/", "sun/", "javax/crypto/", "javax/sql/"};

  private ClassNames() {}

  public static boolean isJdk(String name) {
    return startsWithAny(name, JDK) && !isJdkProxy(name);
  }

  /** Whether it is in one of the packages that the JDK keeps for proxies of public interfaces. */
  public static boolean isJdkProxy(String name) {
    return name.startsWith("jdk/proxy") || name.startsWith("com/sun/proxy/");
  }

  public static boolean startsWithAny(String name, String[] prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  public static String dotted(String name) {
    return name.replace('/', '.');
  }

  /** The outermost class that this one is nested in, or itself. */
  public static String topLevel(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('/') + 2);
    return nested < 0 ? name : name.substring(0, nested);
  }
}
