package io.lazylog.agent.transform;

import io.lazylog.weaver.ClassOutcome;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.defer.Verdict;

/** How much the agent has added to one class. */
public final class ClassChanges {
  public final int deferredStatements;
  public final int tracedMethods;

  ClassChanges(ClassOutcome outcome) {
    int deferred = 0;
    for (Statement statement : outcome.statements) {
      deferred += statement.verdict == Verdict.DEFERRED ? 1 : 0;
    }
    deferredStatements = deferred;
    tracedMethods = outcome.tracedMethods.size();
  }
}
