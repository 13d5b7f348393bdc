package io.lazylog.runtime.support;

/** AspectJ's wildcards: {@code *} within one part of a name, {@code ..} across parts. */
public final class Wildcards {
  private Wildcards() {}

  /** A type's dotted name also matches through a class that encloses it. */
  public static boolean matchType(String pattern, String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
      String candidate = name.substring(0, end);
      if (match(pattern, candidate)
          || (candidate.indexOf('$') >= 0 && match(pattern, candidate.replace('$', '.')))) {
        return true;
      }
    }
    return pattern.equals("*") || (pattern.indexOf('.') < 0 && name.equals("java.lang." + pattern));
  }

  public static boolean match(String pattern, String name) {
    return match(pattern, 0, name, 0);
  }

  private static boolean match(String pattern, int patternFrom, String name, int nameFrom) {
    int n = nameFrom;
    for (int p = patternFrom; p < pattern.length(); p++, n++) {
      if (pattern.charAt(p) == '*') {
        while (!match(pattern, p + 1, name, n)) {
          if (n == name.length() || name.charAt(n++) == '.') {
            return false;
          }
        }
        return true;
      }
      if (n == name.length() || pattern.charAt(p) != name.charAt(n)) {
        return false;
      }
      if (pattern.startsWith("..", p)) {
        for (int dot = n; dot >= 0; dot = name.indexOf('.', dot + 1)) {
          if (match(pattern, p + 2, name, dot + 1)) {
            return true;
          }
        }
        return false;
      }
    }
    return n == name.length();
  }
}
