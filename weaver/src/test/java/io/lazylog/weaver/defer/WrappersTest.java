package io.lazylog.weaver.defer;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Home-made log methods, which are told by their bodies or named by {@code guard=}. */
class WrappersTest {
  @TestFactory
  List<DynamicTest> readFromTheirBodies() throws Exception {
    return Examples.in(
            """
            class Cases {
              void run(Out out, Object o) {
                // A log method that only reads and compares before it returns is a wrapper
                Out.info4("m" + o); // deferred
                Out.log(Kind.FINE, "m" + o); // deferred
                out.debug("m" + o); // deferred
                // Its message may be of any type that a text has
                Out.debugAny("m" + o); // deferred
                // So is one that asks a logger, forwards to one, or forwards to a wrapper
                out.logChecked("m" + o); // deferred
                out.logForwarded("m" + o); // deferred
                Out.logTwice("m" + o); // deferred
                // Its test may be of what it is handed, against a constant
                Out.logAt(2, "m" + o); // deferred
                // It may test its message first, or have been compiled to nothing
                Out.logIfPresent("m" + o); // deferred
                Out.debugNothing("m" + o); // deferred
                // What its test needs is evaluated in any case
                Out.logTo(out.logger(), "m"); // trivial
                Out.logTo(out.logger(), "m" + o); // deferred
                // Its arguments are judged as those of any statement
                Out.info4("m"); // trivial
                Out.info4("m" + Out.level++); // kept: assigns the field level
                // One that does something first, or always, is not
                Out.logCounted("m" + o); // no statement
                Out.logAlways("m" + o); // no statement
                out.logLocked("m" + o); // no statement
                // Nor is one whose test needs the message
                Out.logUnlessEmpty("m" + o); // no statement
                // Nor one that returns a value, takes no message, or is not named like a log call
                Out.logged("m" + o); // no statement
                Out.debugCode(o.hashCode()); // no statement
                Out.note("m" + o); // no statement
                Out.logIn("m" + o); // no statement
                // An empty method that can be overridden is a hook
                out.trace("m" + o); // no statement
              }
            }
            interface Chatty { default void debug(String message) { if (Out.level >= 4) Out.print(message); } }
            class Talker implements Chatty {}
            class Heir extends Out {
              // A call on super counts, but not inside an override or of an interface's method
              void work(Object o) { super.debug("m" + o); } // deferred
              void logChecked(String message) { super.logChecked("m" + message); } // no statement
              class Inner extends Talker {
                void work(Object o) { super.debug("m" + o); } // no statement
              }
            }
            enum Kind { FINE, GRAVE }
            class Out {
              static int level;
              static int count;
              static Kind least;
              private boolean verbose;
              private Logger log;
              static void print(Object message) { System.out.println(message); }
              static void info4(String message) { if (level >= 4) print(message); }
              static void log(Kind kind, String message) { if (kind.ordinal() >= least.ordinal()) print(message); }
              void debug(String message) { if (!verbose) return; print(message); }
              void logChecked(String message) { if (log.isDebugEnabled()) print(message); }
              static void logCounted(String message) { count++; if (level >= 4) print(message); }
              static void debugAny(Serializable message) { if (level >= 4) print(message); }
              static void logAlways(String message) { print(message); }
              synchronized void logLocked(String message) { if (verbose) print(message); }
              static void logUnlessEmpty(String message) { if (!message.isEmpty()) print(message); }
              static boolean logged(String message) { if (level >= 4) print(message); return true; }
              static void debugCode(int code) { if (level >= 4) print(code); }
              static void note(String message) { if (level >= 4) print(message); }
              static void logIn(String user) { if (level >= 4) print(user); }
              void trace(String message) {}
              Logger logger() { return log; }
              static void logAt(int needed, String message) { if (needed <= 1) print(message); }
              static void logIfPresent(String message) { if (message != null && level >= 4) print(message); }
              static void debugNothing(String message) {}
              static void logTo(Logger log, String message) { if (log.isDebugEnabled()) print(message); }
              // A wrapper passes its message on as it is
              void logForwarded(String message) { log.debug(message); } // trivial
              static void logTwice(String message) { info4(message); } // trivial
            }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> namedByTheGuardOption() throws Exception {
    return Examples.in(
            """
            class Cases {
              void run(Audit audit, Object o) {
                // The test may take nothing, take the first arguments, or be static in another class
                audit.note("m" + o); // deferred
                audit.record(2, "m" + o); // deferred
                Audit.tell("m" + o); // deferred
                // A method that is not named stays as it is
                audit.remark("m" + o); // no statement
                // So does one whose test is missing, takes other arguments, or returns no boolean
                audit.missing("m" + o); // no statement
                audit.mismatched("m" + o); // no statement
                audit.counted("m" + o); // no statement
              }
            }
            class Flags { static boolean auditOn() { return Boolean.getBoolean("audit"); } }
            abstract class Audit {
              abstract boolean isEnabled();
              abstract boolean wants(int level);
              abstract int size();
              abstract void note(String message);
              abstract void record(int level, String message);
              static void tell(String message) { System.out.println(message); }
              abstract void remark(String message);
              abstract void missing(String message);
              abstract void mismatched(String message);
              abstract void counted(String message);
            }
            """)
        .withOptions(
            "guard="
                + String.join(
                    ":",
                    "demo.Audit.note/isEnabled",
                    "demo.Audit.record/wants",
                    "demo.Audit.tell/demo.Flags.auditOn",
                    "demo.Audit.missing/absent",
                    "demo.Audit.mismatched/wants",
                    "demo.Audit.counted/size"))
        .tests();
  }
}
