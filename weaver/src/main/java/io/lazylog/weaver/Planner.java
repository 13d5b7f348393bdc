package io.lazylog.weaver;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.config.AopSource;
import io.lazylog.weaver.config.Configuration;
import io.lazylog.weaver.defer.ClassDeferral;
import io.lazylog.weaver.defer.DeferralRules;
import io.lazylog.weaver.defer.EffectSearch;
import io.lazylog.weaver.defer.LateSearch;
import io.lazylog.weaver.defer.UnknownLoggers;
import io.lazylog.weaver.defer.calls.LogNames;
import io.lazylog.weaver.defer.calls.RecognisedCalls;
import io.lazylog.weaver.locate.LocatedCalls;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.TypePattern;
import io.lazylog.weaver.plan.LocatedCall;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import io.lazylog.weaver.trace.select.IdleAnnotations;
import io.lazylog.weaver.trace.select.MethodSelector;
import io.lazylog.weaver.trace.select.SelectedMethods;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of the classes of one loader. It changes none: {@link Rewriter} does. */
public final class Planner {
  public final Configuration configuration;
  final Options options;
  final DeferralRules rules;
  final ClassFiles classes;
  private final ClassSource source;
  private final List<TypePattern> locatedTypes;
  private final RecognisedCalls recognised = new RecognisedCalls();
  private @Nullable MethodSelector selector;

  public Planner(Options options, ClassSource source, List<AopSource> files) {
    this.options = options;
    this.source = source;
    rules = new DeferralRules(options);
    locatedTypes = options.types(Option.LOCATION);
    classes = new ClassFiles(source);
    configuration = new Configuration(options, files, classes);
  }

  /**
   * The quickest plan that can be applied. It lists only the statements that may need a guard, and
   * leaves most verdicts pending. Null for a class that neither logs nor may be traced.
   */
  public @Nullable ClassPlan analyse(ConstantPool pool) {
    boolean looksForCalls = options.defer != DeferMode.OFF || !locatedTypes.isEmpty();
    return plan(pool, looksForCalls ? candidatesIn(pool) : null, false);
  }

  /** Like {@link #analyse}, with every statement and no pending verdict. */
  public @Nullable ClassPlan analyseInFull(ConstantPool pool) {
    ClassPlan plan = plan(pool, candidatesIn(pool), true);
    return plan == null ? null : plan.with(searchIn(plan.file)::decide);
  }

  /** Adds to each deferred statement what a user should check. */
  public ClassPlan review(ClassPlan plan) {
    return plan.with(searchIn(plan.file)::review);
  }

  /** Lets the guards of a plan have their verdicts settled and reviewed while the program runs. */
  public void leaveTo(LateSearch search, ClassLoader loader, ClassPlan plan) {
    if (plan.count(Verdict.PENDING) > 0
        || (rules.countsSkips && plan.count(Verdict.DEFERRED) > 0)) {
      search.expect(loader, plan.file, plan.statements, helpersOf(plan.file), rules);
    }
  }

  /** The calls in a planned class that look like logging, and are not understood. */
  public UnknownLoggers unknownLoggers(ClassPlan plan) {
    BitSet candidates = plan.isWoven ? null : candidatesIn(plan.file.pool);
    return candidates == null
        ? new UnknownLoggers()
        : deferral(plan.file, candidates).unknownLoggers();
  }

  @Nullable BitSet candidatesIn(ConstantPool pool) {
    return LogNames.candidates(pool, options.guards);
  }

  private @Nullable ClassPlan plan(ConstantPool pool, @Nullable BitSet logCalls, boolean listsAll) {
    boolean mayTrace =
        options.get(Option.TRACING)
            && (!configuration.scopes.isEmpty() || Annotations.mayChooseMethods(pool));
    if (configuration.isBroken() || (logCalls == null && !mayTrace)) {
      return null;
    }
    ClassFile file = new ClassFile(pool);
    ClassFiles view = classes.including(file);
    // A proxy has no package of its own to speak of; the interfaces that it is traced for are
    // checked.
    if (!ClassNames.isJdkProxy(file.name) && !configuration.covers(file.name, view)) {
      if (mayTrace && pool.mentionsOwn(Annotations.TRACED)) {
        IdleAnnotations.reportShutOut(file, configuration.filesShuttingOut(file.name, view));
      }
      return null;
    }
    // The weaver goes first because it may yet find the configuration broken.
    SelectedMethods traced = null;
    try {
      traced = mayTrace ? selector().select(file, view) : null;
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
      Console.sayOnce(ClassNames.dotted(file.name) + " is not traced: " + e);
    }
    if (configuration.isBroken() || (logCalls == null && traced == null)) {
      return null;
    }
    boolean isWoven = pool.mentionsOwn(WovenFormat.ENTRY_CLASS);
    List<Statement> statements = Collections.emptyList();
    if (logCalls != null && !isWoven && (listsAll || options.defer != DeferMode.OFF)) {
      ClassDeferral deferral = deferral(file, logCalls);
      statements = listsAll ? deferral.allStatements() : deferral.statementsToGuard();
    }
    List<LocatedCall> located = Collections.emptyList();
    if (logCalls != null && isLocated(file, view)) {
      if (!isWoven) {
        located = LocatedCalls.in(file, logCalls, view);
      } else if (!pool.mentions(WovenFormat.nameOf(Link.LOCATE))
          && !LocatedCalls.in(file, logCalls, view).isEmpty()) {
        Console.sayOnce(
            "location= names classes that were woven without it, and stay so; give it to their first weave");
      }
    }
    return new ClassPlan(file, statements, located, traced, isWoven);
  }

  private boolean isLocated(ClassFile file, ClassFiles view) {
    for (int i = 0; i < locatedTypes.size(); i++) {
      if (locatedTypes.get(i).matchesItOrEnclosing(file.name, view)) {
        return true;
      }
    }
    return false;
  }

  private ClassDeferral deferral(ClassFile file, BitSet logCalls) {
    return new ClassDeferral(file, logCalls, helpersOf(file), recognised, rules);
  }

  private EffectSearch searchIn(ClassFile file) {
    return new EffectSearch(file, helpersOf(file), rules);
  }

  /** JaCoCo's probes would make every helper look as if it had an effect; its file has none. */
  private ClassFiles helpersOf(ClassFile file) {
    boolean hasProbes = file.pool.mentions("$jacocoInit") && classes.find(file.name) != null;
    return hasProbes ? classes : classes.including(file);
  }

  private synchronized MethodSelector selector() {
    if (selector == null) {
      selector = new MethodSelector(options, configuration, source);
    }
    return selector;
  }
}
