package io.lazylog.agent.live;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.options.Spelling;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.pattern.TracePattern;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Says what a pattern that matches nothing may have meant. */
final class NearestNames {
  private static final int SHOWN = 3;
  private static final int MAX_LENGTH = 300;

  private NearestNames() {}

  static String noClass(TracePattern pattern, List<Class<?>> loaded) {
    String cause = "'" + Text.excerpt(pattern.toString()) + "' matches no loaded class";
    if (pattern.withHash() != null) {
      return cause + "; did you mean " + pattern.withHash() + "? A method follows '#'";
    }
    if (UntouchableClasses.covers(pattern.type.toString().replace('.', '/'))) {
      return cause
          + " that can be traced; the JDK, logging libraries and agents never are, so name their callers";
    }
    Set<String> names = new TreeSet<>();
    for (Class<?> type : loaded) {
      String name = type.getName();
      if (name.indexOf('$') < 0) {
        names.add(name);
        for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
          names.add(name.substring(0, dot) + "..*");
        }
      }
    }
    return cause
        + "; the nearest are "
        + nearest(pattern.type.toString(), names)
        + ". With --force it waits for classes that load later";
  }

  static String noMethod(TracePattern pattern, Set<String> methods) {
    String cause =
        "'" + Text.excerpt(pattern.toString()) + "' matches no method that can be traced; ";
    return pattern.method == null || methods.isEmpty()
        ? cause + "add + to an interface, and check exclude, untraced and @NotTraced"
        : cause + "the nearest are " + nearest(pattern.method, methods);
  }

  /** A name without its package counts as near too. */
  private static String nearest(String pattern, Set<String> names) {
    String wanted = withoutWildcards(pattern.substring(0, Math.min(pattern.length(), MAX_LENGTH)));
    Map<String, Integer> distances = new HashMap<>();
    for (String name : names) {
      String plain = withoutWildcards(name);
      distances.put(
          name,
          Math.min(
              Spelling.distance(wanted, plain),
              2 * Spelling.distance(lastPart(wanted), lastPart(plain))
                  + (wanted.indexOf('.') < 0 ? 0 : 3)));
    }
    return names.stream()
        .sorted(
            Comparator.<String>comparingInt(name -> requireNonNull(distances.get(name)))
                // The distance ignores case, which tells a class from its package.
                .thenComparing(name -> !name.contains(lastPart(wanted))))
        .limit(SHOWN)
        .collect(Collectors.joining(", "));
  }

  private static String withoutWildcards(String name) {
    String plain = name.replace("*", "").replace("+", "").replace("..", ".");
    return plain.substring(
        plain.startsWith(".") && plain.length() > 1 ? 1 : 0,
        plain.length() - (plain.endsWith(".") ? 1 : 0));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
