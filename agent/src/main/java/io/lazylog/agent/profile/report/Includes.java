package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.weaver.classfile.ClassNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the narrowest value of {@code include=} or {@code location=} that keeps nine tenths of the
 * gain.
 */
final class Includes {
  private static final double ENOUGH = 0.9;

  /** More are hard to read, and a long tail of classes changes from one recording to the next. */
  private static final int MAX_PATTERNS = 6;

  private Includes() {}

  /** Counts each class's cost in the measures that make it worth saving. */
  static String of(Map<String, Cost> costs, Worth worth) {
    Map<String, double[]> gains = new HashMap<>();
    costs.forEach(
        (name, cost) ->
            gains.put(
                name,
                new double[] {worth.inTime ? cost.seconds : 0, worth.inMemory ? cost.bytes : 0}));
    return of(gains);
  }

  /** Takes each class's gain in every measure that matters. Classes come first, then packages. */
  static String of(Map<String, double[]> gains) {
    List<String> chosen = enoughOf(gains, Integer.MAX_VALUE, false);
    int depth = gains.keySet().stream().mapToInt(name -> partsOf(name).length).max().orElse(0);
    for (; chosen.size() > MAX_PATTERNS && depth > 1; depth--) {
      chosen = enoughOf(gains, depth - 1, true);
    }
    return String.join(":", chosen);
  }

  private static List<String> enoughOf(Map<String, double[]> gains, int depth, boolean asPackages) {
    int measures = gains.values().iterator().next().length;
    double[] total = new double[measures];
    Map<String, double[]> byPattern = new TreeMap<>();
    gains.forEach(
        (name, gain) -> {
          String pattern = asPackages ? packageOf(name, depth) : topLevel(name);
          add(byPattern.computeIfAbsent(pattern, first -> new double[measures]), gain);
          add(total, gain);
        });
    List<String> chosen = new ArrayList<>();
    double[] kept = new double[measures];
    while (!byPattern.isEmpty() && worthOf(total, kept, total) > 0) {
      Map.Entry<String, double[]> best =
          byPattern.entrySet().stream()
              .max(Comparator.comparingDouble(each -> worthOf(each.getValue(), kept, total)))
              .orElseThrow(IllegalStateException::new);
      chosen.add(best.getKey());
      add(kept, best.getValue());
      byPattern.remove(best.getKey());
    }
    return chosen;
  }

  /** Counts only the measures of which too little is kept so far. */
  private static double worthOf(double[] gain, double[] kept, double[] total) {
    double worth = 0;
    for (int i = 0; i < gain.length; i++) {
      worth += kept[i] < ENOUGH * total[i] ? gain[i] / total[i] : 0;
    }
    return worth;
  }

  /** A class's pattern covers those nested in it. */
  private static String topLevel(String name) {
    return ClassNames.dotted(ClassNames.topLevel(name.replace('.', '/')));
  }

  private static String packageOf(String name, int depth) {
    String[] parts = partsOf(name);
    if (parts.length == 1) {
      return topLevel(name);
    }
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < Math.min(depth, parts.length - 1); i++) {
      pattern.append(parts[i]).append('.');
    }
    return pattern + (depth < parts.length - 1 ? ".*" : "*");
  }

  private static String[] partsOf(String name) {
    return name.split("\\.", -1);
  }

  private static void add(double[] sum, double[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += more[i];
    }
  }
}
