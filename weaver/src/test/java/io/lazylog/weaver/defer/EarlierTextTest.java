package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A statement that passes only variables is trivial, unless the code before it is skipped with it.
 */
class EarlierTextTest {
  @TestFactory
  List<DynamicTest> textInLocals() throws Exception {
    return Examples.in(
            """
            class Cases {
              static Logger shared;
              Logger log;
              int count;
              StringBuilder kept;

              void made(Object o, List<String> names, boolean flag) {
                // Text that only the call reads is skipped with it
                String joined = String.join(",", names);
                log.debug(joined); // deferred: the code that leads to it
                String formatted = String.format("%s", o);
                String longer = formatted + "!";
                shared.debug("{}", longer); // deferred: the code that leads to it
                String collected = names.stream().map(String::trim).collect(Collectors.joining());
                log.debug(collected); // deferred: the code that leads to it
                String either = flag ? "a" + o : "b" + o;
                log.debug(either); // deferred: the code that leads to it
              }

              void beforeItsGuard(Object o) {
                String text = "m" + o;
                if (log.isDebugEnabled()) {
                  log.debug(text); // deferred: the code that leads to it
                }
              }

              void behindItsGuard(Object o) {
                if (log.isDebugEnabled()) {
                  String text = "m" + o;
                  // Text behind the level check needs nothing more
                  log.debug(text); // guarded
                }
              }

              String readLater(Object o) {
                String text = "m" + o;
                // Text that anything else reads is built
                log.debug(text); // trivial
                return text;
              }

              void readByAHandler(Object o) {
                String text = "";
                try {
                  text = "m" + o;
                  log.debug(text); // trivial
                  o.notify();
                } catch (RuntimeException e) {
                  System.out.println(text);
                }
              }

              void withEffects(Iterator<String> it, Account account, String port) {
                // In every mode, so is text that is not shown to be free of effects
                String next = "m" + it.next();
                log.debug(next); // trivial
                String counted = "m" + count++;
                log.debug(counted); // trivial
                String overridable = "m" + account.name();
                log.debug(overridable); // trivial
                kept.append("m");
                log.debug("{}", kept); // trivial
                // Work on a line of its own runs, though it makes no more than a value
                int number = Integer.parseInt(port);
                log.debug("m" + number); // deferred: its arguments are skipped
                String checked = "m" + port;
                Objects.requireNonNull(port);
                log.debug(checked); // trivial
              }

              boolean checking(String port, Object o) {
                // Parsing is a check too, as is whatever a catch around it expects to fail
                String parsed = "m" + Integer.parseInt(port);
                log.debug(parsed); // trivial
                try {
                  o.notify();
                  String cast = "m" + (Integer) o;
                  log.debug(cast); // trivial
                  o.notify();
                } catch (ClassCastException e) {
                  return false;
                }
                return true;
              }

              void filling(List<String> names, String[] into, String word, char[] chars) {
                // An array that was there before is not filled
                log.debug("m" + names.toArray(into).length); // kept from auto: fills the array
                log.debug("m" + Character.toChars(1, chars, 0)); // kept from auto: fills the array
                log.debug("m" + names.toArray(new String[0]).length); // deferred
              }

              void withALoggerThatCannotBeFetchedSooner(Object o, Cases other) {
                String text = "m" + o;
                if (other != null) {
                  other.log.debug(text); // trivial
                }
              }

              void withUnprovenArguments(Object o, Account account) {
                String text = "m" + o;
                // The call's own arguments are judged by the mode
                log.debug(text, account.name()); // kept from strict: cannot be seen from here
              }
            }

            class Account {
              String name() { return "a"; }
            }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> loops() throws Exception {
    return Examples.in(
            """
            class Cases {
              Logger log;
              volatile boolean done;
              int total;

              void filling(List<Object> items, int[] numbers) {
                StringBuilder text = new StringBuilder();
                boolean first = true;
                for (Object item : items) {
                  text.append(first ? "" : ", ").append(item);
                  first = false;
                }
                // A builder that is filled in a loop
                log.debug("{}", text); // deferred: the code that leads to it
                StringJoiner joiner = new StringJoiner(",");
                for (int number : numbers) {
                  joiner.add("n" + number);
                }
                log.debug(joiner.toString()); // deferred: the code that leads to it
              }

              void onlyLogging(Map<String, Object> map, List<Object> items) {
                // A loop whose body only logs
                for (Map.Entry<String, Object> entry : map.entrySet()) {
                  log.debug("{}={}", entry.getKey(), entry.getValue()); // deferred: the code that leads to it
                }
                for (int i = 0; i < items.size(); i++) {
                  log.debug("{}", items); // deferred: the code that leads to it
                }
                for (Object item : items) {
                  log.debug("first {}", item); // deferred: the code that leads to it
                  log.debug("second {}", item); // deferred: the code that leads to it
                }
              }

              int doingMore(List<Object> items, Iterator<Object> it, Iterable<Object> once) {
                // A loop that does more, or whose result is read, runs
                for (Object item : items) {
                  total++;
                  log.debug("{}", item); // trivial
                }
                for (Object item : items) {
                  log.info("{}", item); // trivial
                  log.debug("{}", item); // trivial
                }
                // So does one that uses up what was there before
                while (it.hasNext()) {
                  Object item = it.next();
                  log.debug("{}", item); // trivial
                }
                for (Object item : once) {
                  log.debug("{}", item); // trivial
                }
                // And one that waits
                int tries = 0;
                while (!done) {
                  log.debug("waiting"); // trivial
                }
                int count = 0;
                for (Object item : items) {
                  count++;
                  log.debug("{}", item); // trivial
                }
                return count;
              }
            }
            """)
        .tests();
  }
}
