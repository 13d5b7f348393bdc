package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Methods named as commands, and the helpers in the class of the statement. */
class CommandsAndHelpersTest {
  @TestFactory
  List<DynamicTest> namesAndHelpers() throws Exception {
    return Examples.in(
            """
            final class Cases {
              static final AtomicInteger ATOMIC = new AtomicInteger();
              static int calls;
              final List<String> names = new ArrayList<>();
              int position;

              void run(Logger log, Other other, Supplier<String> supplier) {
                // A method that is named as a command keeps the statement
                log.debug("" + other.save()); // kept from auto: Other.save, which is named as a command
                log.debug("" + other.getAndReset()); // kept from auto: is named as a command
                log.debug("" + new Other().save()); // kept from auto: is named as a command
                // On a new object, the body decides
                log.debug("" + new Other().next()); // kept from auto: assigns the field shared
                log.debug("" + new Other().reset()); // deferred
                // A helper of the same class is held to the rules of the arguments
                log.debug("" + takesFromField()); // kept from auto: takesFromField, which calls java.util.List.remove
                log.debug("" + appendsTo(names)); // kept from auto: List.add
                log.debug("" + ticketNumber()); // kept from auto: assigns the field position
                log.debug("" + recursive(3)); // kept from auto: List.remove
                log.debug("" + new Object() { public String toString() { return names.remove(0); } }); // kept from auto: List.remove
                // It may work on what the arguments made, and count its calls
                log.debug("" + appendsTo(new ArrayList<>())); // deferred
                log.debug("" + countsItsCalls()); // kept from strict: assigns the field calls
                // Only strict asks other classes for proof
                log.debug("" + Other.pure(1) + other + other.hashCode()); // deferred
                log.debug("" + Other.computeAndCache()); // kept from strict: assigns the field shared
                log.debug("" + other.settings()); // kept from strict: cannot be seen from here
                log.debug("" + supplier.get()); // kept from strict: not known to be free of effects
              }

              private String takesFromField() { return names.remove(0); }
              private static int appendsTo(List<String> list) { list.add("x"); return list.size(); }
              private int ticketNumber() { position++; return position; }
              private int recursive(int n) { return n == 0 ? 0 : recursive(n - 1) + takesFromField().length(); }
              private static String countsItsCalls() {
                calls++;
                ATOMIC.incrementAndGet();
                System.out.println("called");
                return "call " + calls;
              }
            }
            class Other {
              private static int shared;
              int field;
              static int pure(int n) { return Math.abs(n) * 2; }
              static int computeAndCache() { shared = 1; return shared; }
              int save() { return field; }
              int getAndReset() { return field; }
              int next() { return shared++; }
              int reset() { field = 0; return field; }
              String settings() { return "can be overridden"; }
            }
            """)
        .tests();
  }
}
