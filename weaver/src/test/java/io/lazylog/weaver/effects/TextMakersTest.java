package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A method named as a command keeps its statement unless its body only makes text. */
class TextMakersTest {
  @TestFactory
  List<DynamicTest> commands() throws Exception {
    return Examples.in(
            """
            class Cases {
              String prefix;
              private String addPrefix(String message) { return prefix + message; }

              void run(Logger log, Tags tags, Store store, Remote remote, User user) throws Exception {
                // A body that only makes text outweighs the name
                log.debug(addPrefix("m")); // deferred
                log.debug(Tags.createBadge("m")); // deferred
                log.debug(Tags.removeSecrets("m")); // deferred
                log.debug(Tags.appendName(new StringBuilder(), "m").toString()); // deferred
                log.debug(Tags.addOwner("m", user)); // kept from strict
                log.debug(tags.addSuffix("m")); // kept from strict
                // A body that does anything more does not
                log.debug(tags.addEntry("m")); // kept from auto: named as a command
                log.debug(Tags.sendGreeting("m")); // kept from auto: named as a command
                log.debug(Tags.createSerial("m")); // kept from auto: named as a command
                log.debug(Tags.readConfig("m")); // kept from auto: named as a command
                log.debug(Tags.abortWith("m")); // kept from auto: named as a command
                log.debug(Tags.appendName(tags.shared, "m").toString()); // kept from auto: named as a command
                log.debug(Tags.addRemotely(remote)); // kept from auto: named as a command
                // Nor does a stub that a subclass may replace, or no body at all
                log.debug(store.save("m")); // kept from auto: named as a command
                log.debug(store.add("m")); // kept from auto: named as a command
                log.debug(remote.addPrefix("m")); // kept from auto: named as a command
              }
            }
            class User { String name; String getName() { return name; } }
            interface Remote { String addPrefix(String text); String fetch(); }
            class Store {
              String save(String item) { return "ignored " + item; }
              String add(String item) { return "ignored " + item; }
            }
            class Tags {
              static int made;
              List<String> entries;
              StringBuilder shared;
              static String createBadge(String name) { return String.format("<%s>", name.toUpperCase()); }
              static String removeSecrets(String text) { return text.replaceAll("[0-9]", "*"); }
              static StringBuilder appendName(StringBuilder text, String name) { return text.append(name); }
              static String addOwner(String text, User user) { return text + user.getName(); }
              String addSuffix(String text) { return text + "!"; }
              String addEntry(String text) { entries.add(text); return text; }
              static String sendGreeting(String text) { System.out.println(text); return text; }
              static String createSerial(String text) { made++; return text; }
              static String readConfig(String name) throws IOException { return Files.readString(Path.of(name)); }
              static String abortWith(String text) { throw new IllegalStateException(text); }
              static String addRemotely(Remote remote) { return remote.fetch(); }
            }
            """)
        .tests();
  }
}
