package io.lazylog.agent.transform;

import io.lazylog.runtime.backend.SafeClasses;
import io.lazylog.runtime.flow.FlowSettings;
import io.lazylog.runtime.flow.scope.Scopes;
import io.lazylog.runtime.guard.PendingVerdict;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.savings.SkipCounts;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.TypePattern;

/** Hands an agent's options to the run time, and takes them back. */
public final class RuntimeSetUp {

  private RuntimeSetUp() {}

  public static void declareSafeClasses(Options options) {
    ClassFiles none = new ClassFiles(null);
    SafeClasses.declare(name -> TypePattern.anyMatches(options.types(Option.SAFE), name, none));
  }

  /** For after the last class has its old code back. */
  public static void undo() {
    FlowSettings.closeTimeline();
    Scopes.stop();
    RunOptions.setOfAgent(null);
    SafeClasses.declare(null);
    PendingVerdict.settleWith(null);
    SkipCounts.reset();
    Console.setVerbose(false);
  }
}
