package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A counter is an effect when its number is used, and none when it only counts calls. */
class HandedOutNumbersTest {
  @TestFactory
  List<DynamicTest> numbers() throws Exception {
    return Examples.in(
            """
            class Cases {
              static final AtomicInteger OWN = new AtomicInteger();
              final Source source = new Sequence();
              final Supplier<String> lambda = () -> "id" + OWN.incrementAndGet();
              final Supplier<String> constant = () -> "id";
              String ownNumber() { OWN.incrementAndGet(); return "n" + OWN.get(); }

              void run(Logger log, Ids ids, Counted counted, Source unknown) {
                // A number that is counted on and then used is handed out
                log.debug("" + ids.postfix()); // kept from auto: Ids.postfix, which hands out a number from Ids.last
                log.debug("" + ids.block()); // kept from auto: hands out a number
                log.debug(ids.label()); // kept from auto: hands out a number
                log.debug(ids.formatted()); // kept from auto: hands out a number
                log.debug(ids.built()); // kept from auto: hands out a number
                log.debug("" + ids.ticket()); // kept from auto: hands out a number
                log.debug(ids.roundRobin()); // kept from auto: hands out a number
                log.debug("" + ids.inArray()); // kept from auto: hands out a number
                log.debug("" + Ids.fresh()); // kept from auto: hands out a number from Ids.NEXT
                log.debug("" + Ids.afterAdding()); // kept from auto: hands out a number
                log.debug("" + Ids.swapped()); // kept from auto: hands out a number
                log.debug("" + ids.perKey("k")); // kept from auto: hands out a number
                log.debug("" + ids.merged("k")); // kept from auto: hands out a number
                log.debug(ownNumber()); // kept from auto: hands out a number from Cases.OWN
                // An interface is seen through when the field that holds it is filled by its own class
                log.debug("" + source.id()); // kept from auto: hands out a number
                log.debug(lambda.get()); // kept from auto: hands out a number
                log.debug(constant.get()); // kept from strict
                log.debug("" + unknown.id()); // kept from strict
                // Reading a number hands none out
                log.debug("" + ids.current()); // kept from strict
                // A helper may count its calls, print the count, and show one that is named so
                log.debug(counted.quietly()); // kept from strict
                log.debug(counted.aloud()); // kept from strict
                log.debug(counted.byName()); // kept from strict
                // A toString() may number its calls
                log.debug("" + counted); // deferred
                log.debug(counted.toString()); // deferred
              }
            }
            interface Source { long id(); }
            class Sequence implements Source {
              private long value;
              public long id() { return ++value; }
            }
            record Ticket(int number) {}
            class Ids {
              static final AtomicLong NEXT = new AtomicLong();
              int last;
              int[] cell;
              String[] hosts;
              Map<String, AtomicInteger> byKey;
              Map<String, Integer> sums;
              int current() { return last + 1; }
              int postfix() { return last++; }
              int block() { int first = last; last = first + 10; return first; }
              String label() { step(); return "id-" + last; }
              private void step() { last++; }
              String formatted() { return String.format("%04d", ++last); }
              String built() { StringBuilder b = new StringBuilder(); b.append(last++); return b.toString(); }
              Ticket ticket() { return new Ticket(last++); }
              String roundRobin() { last = (last + 1) % hosts.length; return hosts[last]; }
              int inArray() { return cell[0]++; }
              static long fresh() { return NEXT.incrementAndGet(); }
              static long afterAdding() { NEXT.addAndGet(2); return NEXT.get(); }
              static long swapped() { long n; do { n = NEXT.get(); } while (!NEXT.compareAndSet(n, n + 1)); return n; }
              int perKey(String key) { return byKey.computeIfAbsent(key, k -> new AtomicInteger()).incrementAndGet(); }
              int merged(String key) { return sums.merge(key, 1, Integer::sum); }
            }
            class Counted {
              int count;
              int size;
              LongAdder uses;
              AtomicInteger calls;
              String quietly() { count++; uses.increment(); return "size " + size; }
              String aloud() { System.out.println("call " + ++count); System.out.printf("%d", count); return "text"; }
              String byName() { return "call " + calls.incrementAndGet(); }
              public String toString() { return "rendering " + ++count; }
            }
            """)
        .tests();
  }
}
