package io.lazylog.runtime.savings;

import static java.lang.invoke.MethodType.methodType;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/** For {@code report=}: how often each statement was skipped. */
public final class SkipCounts {
  private static final Map<String, LongAdder> BY_LOCATION = new ConcurrentHashMap<>();
  private static final AtomicBoolean PUBLISHED = new AtomicBoolean();

  private SkipCounts() {}

  /** A handle that counts one skip of the statement at an encoded location. */
  public static MethodHandle counter(String location) throws ReflectiveOperationException {
    return MethodHandles.lookup().bind(adderOf(location), "increment", methodType(void.class));
  }

  public static void count(String location) {
    LongAdder known = BY_LOCATION.get(location);
    (known != null ? known : Privileged.get(() -> adderOf(location))).increment();
  }

  private static LongAdder adderOf(String location) {
    // Not in premain: starting JMX there would start java.util.logging before the program chose
    // how.
    if (PUBLISHED.compareAndSet(false, true)) {
      try {
        Savings.publish();
      } catch (NoClassDefFoundError noJmx) {
        Console.explain("the counters are not published: this runtime has no java.management");
      }
    }
    return BY_LOCATION.computeIfAbsent(location, any -> new LongAdder());
  }

  /** Forgets the counts, and withdraws them from JMX. */
  public static void reset() {
    BY_LOCATION.clear();
    try {
      if (PUBLISHED.getAndSet(false)) {
        Savings.withdraw();
      }
    } catch (NoClassDefFoundError noJmx) {
      // They were never published.
    }
  }

  /** The counts as they are now, the highest first. */
  static List<Map.Entry<Location, Long>> ranked() {
    List<Map.Entry<Location, Long>> ranking = new ArrayList<>();
    new TreeMap<>(BY_LOCATION)
        .forEach(
            (location, count) ->
                ranking.add(new AbstractMap.SimpleEntry<>(Location.decode(location), count.sum())));
    ranking.sort(Map.Entry.<Location, Long>comparingByValue().reversed());
    return ranking;
  }

  static long total(List<Map.Entry<Location, Long>> ranking) {
    return ranking.stream().mapToLong(Map.Entry::getValue).sum();
  }
}
