package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Which calls are log statements. */
class FindingCallsTest {
  @TestFactory
  List<DynamicTest> callsOfTheKnownApis() throws Exception {
    return Examples.in(
            """
            import java.util.logging.Level;
            import org.apache.logging.log4j.LogManager;
            class Cases {
              void slf4j(Logger log, org.slf4j.Marker marker, Subtype subtype, Object o) {
                // A call of a logging API is a statement, with or without a marker
                log.debug("m" + o); // deferred
                log.error(marker, "m {}", o.hashCode()); // deferred
                // So is one through a subtype
                subtype.debug("m" + o); // deferred
                // An overload that the subtype adds is read when it is first called, like a facade
                subtype.debug(1, "m" + o); // deferred
                // A level check is no statement
                log.isDebugEnabled(org.slf4j.MarkerFactory.getMarker("m" + o)); // no statement
              }

              void log4j(org.apache.logging.log4j.Logger log, org.apache.logging.log4j.Level level, Object o) {
                // The level may be an argument
                log.log(level, "m" + o); // deferred
                log.printf(level, "%s", "m" + o); // deferred
                // Making a logger is no statement
                LogManager.getLogger("m" + o); // no statement
              }

              void jdk(java.util.logging.Logger jul, System.Logger system, Object o) {
                // The JDK's two APIs are known
                jul.fine("m" + o); // deferred
                jul.log(Level.FINE, "m" + o); // deferred
                system.log(System.Logger.Level.DEBUG, "m" + o); // deferred
                // Their other methods are no statements
                jul.setLevel(Level.parse("m" + o)); // no statement
              }

              void lookalikes(Recorder recorder, Object o) {
                // A method of another type is not one just for its name
                recorder.debug("m" + o); // no statement
                Math.log(o.hashCode()); // no statement
              }
            }
            interface Subtype extends Logger { void debug(int code, String message); }
            class Recorder { String last; void debug(String message) { last = message; } }
            class Prefixing extends java.util.logging.Logger {
              Prefixing() { super("a", null); }
              @Override public void fine(String message) {
                // A logger's call to its superclass is part of an event that is under way
                super.fine("> " + message); // no statement
              }
            }
            """)
        .tests();
  }
}
