package io.lazylog.weaver.plan;

import io.lazylog.runtime.link.Location;

/** A call on a logger that is to be made on its twin: a statement, or the start of a fluent one. */
public final class LocatedCall {
  /** The method's number in the class file. */
  public final int method;

  /** The owner, name and descriptor of what it calls. */
  public final String target;

  /** How many calls of that target come before it. Unlike an offset, guards leave this as it is. */
  public final int ordinal;

  /** Of the call that writes the event. */
  public final Location location;

  public final boolean loggerIsStatic;

  public LocatedCall(
      int method, String target, int ordinal, Location location, boolean loggerIsStatic) {
    this.method = method;
    this.target = target;
    this.ordinal = ordinal;
    this.location = location;
    this.loggerIsStatic = loggerIsStatic;
  }
}
