package io.lazylog.benchmarks.micro;

import io.lazylog.Traced;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.message.EntryMessage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One trivial method, traced in each way there is. */
@State(Scope.Thread)
public class Flow {

  private static final Logger PLAIN = LogManager.getLogger("plain");
  private static final Logger LOCATED = LogManager.getLogger("located");

  int left = 1000;
  int right = 2000;

  @Benchmark
  public int tracedOff() {
    return addTracedOff(left, right);
  }

  @Benchmark
  public int aroundOff() {
    return addAround(left, right);
  }

  @Benchmark
  public int byHandPlain() {
    return addByHand(PLAIN, left, right);
  }

  @Benchmark
  public int tracedPlain() {
    return addTracedPlain(left, right);
  }

  @Benchmark
  public int byHandLocated() {
    return addByHand(LOCATED, left, right);
  }

  @Benchmark
  public int tracedLocated() {
    return addTracedLocated(left, right);
  }

  int addByHand(Logger log, int a, int b) {
    EntryMessage entry = log.traceEntry("add(a={}, b={})", a, b);
    return log.traceExit(entry, a + b);
  }

  @Traced(logger = "off")
  int addTracedOff(int a, int b) {
    return a + b;
  }

  @Traced(logger = "plain")
  int addTracedPlain(int a, int b) {
    return a + b;
  }

  @Traced(logger = "located")
  int addTracedLocated(int a, int b) {
    return a + b;
  }

  int addAround(int a, int b) {
    return a + b;
  }
}
