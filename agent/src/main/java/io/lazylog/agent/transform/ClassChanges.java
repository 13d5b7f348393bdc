package io.lazylog.agent.transform;

import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.plan.Verdict;

/** How much the agent has added to one class. */
public final class ClassChanges {
  public final int deferredStatements;
  public final int locatedStatements;
  public final int tracedMethods;

  ClassChanges(RewrittenClass rewritten) {
    deferredStatements =
        rewritten.plan.count(Verdict.DEFERRED) + rewritten.plan.count(Verdict.PENDING);
    locatedStatements = rewritten.locatedStatements.size();
    tracedMethods = rewritten.tracedMethods.size();
  }
}
