package io.lazylog.runtime.logger;

import java.util.Arrays;
import java.util.List;

/**
 * A change to an adapter into or out of {@code java.util.logging}, without which statements through
 * it walk the stack in spite of {@code location}.
 */
public final class AdapterHook {
  /** What the class does, and what its {@link #names} are. */
  public enum Kind {
    /** It takes the stack from a new {@code Throwable}. Names the field of its JDK logger. */
    WALKS,
    /**
     * A walk would find another frame while it calls the program's code. Names the methods that
     * lead there.
     */
    CALLS_OUT,
    /** It is a handler. Names the method that looks up the logger for a record. */
    LOOKS_UP
  }

  public final Kind kind;

  /** An internal name. */
  public final String className;

  public final List<String> names;

  public AdapterHook(Kind kind, String className, String... names) {
    this.kind = kind;
    this.className = className;
    this.names = Arrays.asList(names);
  }
}
