package io.lazylog.benchmarks.micro;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The values that statements log, in fields so that the JIT cannot fold them. */
@State(Scope.Thread)
public class Order {
  int id = 12_345;
  long cents = 678_901;
  String customer = "ann";
  List<String> items = List.of("tea", "rye bread", "olives");

  String describe() {
    return items.stream()
        .map(item -> item.toUpperCase(Locale.ROOT))
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
