package io.lazylog.benchmarks.micro;

import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The values that statements log, in fields so that the JIT cannot fold them. */
@State(Scope.Thread)
public class Order {
  int id = 12_345;

  String customer = "ann";
}
