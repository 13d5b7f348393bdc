package io.lazylog.runtime.capture;

import io.lazylog.runtime.support.Console;
import org.jspecify.annotations.Nullable;

/**
 * Captures from one copy of a back end, with two parts. A <em>filter</em> before the level says yes
 * to the checks of chosen threads, and takes and denies their statements. Some bridges check first
 * and then write unasked, so a <em>gate</em> before the appenders stops what only that yes has let
 * through. Both come back by themselves after a reconfiguration.
 */
public abstract class Tap {
  /** Adds the filter wherever it is missing. Returns whether the back end has a context at all. */
  protected abstract boolean addFilters();

  protected abstract void removeFilters();

  /** Whether no event is on its way to a gate on another thread. */
  protected boolean isDrained() {
    return true;
  }

  protected abstract void removeGates();

  /** The context in which the classes of that loader log, once filters have been added. */
  public abstract Outlet outletFor(@Nullable ClassLoader loader);

  /** A fault of a filter or gate goes no further than this. */
  public static void report(Throwable fault) {
    if (!(fault instanceof VirtualMachineError)) {
      Console.sayOnce("a statement could not be captured: " + fault.getClass().getName());
    }
  }
}
