package io.lazylog.weaver;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.guard.GuardInserter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.locate.TwinInserter;
import io.lazylog.weaver.proof.DryRunProver;
import io.lazylog.weaver.scope.TraceScope;
import io.lazylog.weaver.scope.UnmatchedScopes;
import io.lazylog.weaver.trace.insert.TracingInserter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the plans of one {@link Planner}. */
public final class Rewriter {
  private final Planner planner;
  private final LinksLocator route;
  private @Nullable TracingInserter inserter;

  public Rewriter(Planner planner, LinksLocator route) {
    this.planner = planner;
    this.route = route;
  }

  /** A class that was woven ahead of time has its guards and tracing, and stays as it is. */
  public RewrittenClass apply(ClassPlan plan) {
    if (!plan.isWoven) {
      return applyOnTop(plan);
    }
    DryRunProver.offer();
    ClassFile file = plan.file;
    for (TraceScope scope : planner.configuration.scopes) {
      if (scope.filter.mayMatch(file, planner.classes.including(file))) {
        UnmatchedScopes.matched(scope);
        if (scope.pattern != null && !isTraced(file)) {
          Console.sayOnce(
              scope.description
                  + " names classes that were woven without tracing, and stay so; give it to their first weave");
        }
      }
    }
    return new RewrittenClass(plan, null, Collections.emptyList(), Collections.emptyList());
  }

  private static boolean isTraced(ClassFile woven) {
    for (int version = 1; version <= WovenFormat.VERSION; version++) {
      if (woven.pool.mentions(WovenFormat.nameOf(Link.OPEN, version))) {
        return true;
      }
    }
    return false;
  }

  /** Adds to whatever the class has already, as a command's tracing must. */
  public RewrittenClass applyOnTop(ClassPlan plan) {
    ClassFile file = plan.file;
    byte[] bytes =
        plan.statements.isEmpty()
            ? null
            : new GuardInserter(file, route, planner.rules.countsSkips).insert(plan.statements);
    if (bytes != null || plan.traced != null || !plan.located.isEmpty()) {
      DryRunProver.offer();
    }
    List<Location> located = Collections.emptyList();
    if (!plan.located.isEmpty()) {
      located = new ArrayList<>();
      try {
        byte[] twinned =
            new TwinInserter(file, route)
                .insert(plan.located, bytes == null ? file.pool.bytes : bytes, located);
        bytes = twinned == null ? bytes : twinned;
      } catch (RuntimeException e) {
        Console.sayOnce("location= does nothing in " + ClassNames.dotted(file.name) + ": " + e);
      }
    }
    List<Location> tracedMethods = new ArrayList<>();
    if (plan.traced != null) {
      try {
        byte[] traced =
            inserter()
                .insert(
                    plan.traced,
                    planner.classes.including(file),
                    bytes == null ? file.pool.bytes : bytes,
                    tracedMethods);
        bytes = traced == null ? bytes : traced;
      } catch (RuntimeException e) {
        Console.sayOnce(ClassNames.dotted(file.name) + " is not traced: " + e);
      }
    }
    return new RewrittenClass(plan, bytes, located, tracedMethods);
  }

  private synchronized TracingInserter inserter() {
    if (inserter == null) {
      inserter = new TracingInserter(planner.options, route);
    }
    return inserter;
  }
}
