package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What keeps a statement in every mode: assignments, and methods that the user has named. */
class AssignmentsTest {
  @TestFactory
  List<DynamicTest> assignmentsAndEagerMethods() throws Exception {
    return Examples.in(
            """
            final class Cases {
              final List<String> names = new ArrayList<>();
              int position;
              private int callsEager() { return Other.ticket(); }

              void run(Logger log, int i, int[] array, Other other, Arena arena) {
                int x;
                // An assignment that outlives the statement keeps it
                log.debug("" + i++); // kept: assigns the variable i
                log.debug("" + (x = Other.pure(i))); // kept: assigns
                log.debug("" + position++); // kept: assigns the field position
                log.debug("" + (array[0] = x)); // kept: assigns an array element
                log.debug("" + (other.field = 1)); // kept: assigns the field field
                log.debug("" + names.stream().map(name -> array[0]++).count()); // kept: assigns an array element
                // One to something that the arguments made does not
                log.debug("" + new int[] {i, x}[0]); // deferred
                log.debug("" + switch (i) { case 1 -> { int local = x; local++; yield local; } default -> 0; }); // deferred
                // A method that is @Eager or listed keeps it, also through a helper or an override
                log.debug("" + Other.ticket()); // kept: is @Eager
                log.debug("" + Other.listed()); // kept: is listed in eager=
                log.debug("" + callsEager()); // kept: is @Eager
                log.debug("" + arena.fresh()); // kept: is @Eager
                log.debug("" + Other.viaEager()); // kept from auto: is @Eager
                // Its neighbours do not
                log.debug("" + Other.pure(1) + arena.spare()); // deferred
              }
            }
            class Other {
              private static int shared;
              int field;
              @io.lazylog.Eager static int ticket() { return 1; }
              static int listed() { return 1; }
              static int pure(int n) { return Math.abs(n) * 2; }
              static int viaEager() { return ticket(); }
            }
            interface Allocator { @io.lazylog.Eager int fresh(); int spare(); }
            final class Arena implements Allocator { public int fresh() { return 1; } public int spare() { return 1; } }
            """)
        .withOptions("eager=demo.Other.list*")
        .tests();
  }
}
