package io.lazylog.agent.transform;

import io.lazylog.runtime.access.AgentClassLoader;
import io.lazylog.runtime.flow.FlowSettings;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.guard.PendingVerdict;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.savings.SkipCounts;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.weaver.ClassPlan;
import io.lazylog.weaver.Planner;
import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.loaded.DefinedClasses;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.defer.LateSearch;
import io.lazylog.weaver.defer.UnknownLoggers;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import io.lazylog.weaver.scope.AgentJar;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Offers each class that loads to both jobs. Whatever fails, the class loads as it was. */
public final class Transformer implements ClassFileTransformer {
  private static final ProtectionDomain OWN_DOMAIN = Transformer.class.getProtectionDomain();
  private static final ClassLoader SYSTEM_LOADER = ClassLoader.getSystemClassLoader();
  private static final @Nullable ClassLoader PLATFORM_LOADER = platformLoader();
  private static volatile @Nullable Transformer installed;

  public final Options options;
  public final Instrumentation instrumentation;

  /** Whether it came after the JVM had started, and may go again. */
  public final boolean isAttached;

  private final LoaderStates loaders;
  private final LateSearch lateSearch = new LateSearch();

  public Transformer(Options options, Instrumentation instrumentation, boolean isAttached) {
    this.options = options;
    this.instrumentation = instrumentation;
    this.isAttached = isAttached;
    loaders = new LoaderStates(options, instrumentation);
  }

  public static @Nullable Transformer installed() {
    return installed;
  }

  public void install() {
    installed = this;
    PendingVerdict.settleWith(lateSearch);
    if (options.report != null) {
      SkipCounts.reviewWith(lateSearch);
    }
    // Transformers that can retransform run last, so coverage tools and weavers see the original.
    instrumentation.addTransformer(this, true);
  }

  public void uninstall() {
    instrumentation.removeTransformer(this);
    installed = null;
  }

  public static boolean isOwn(String name, @Nullable ProtectionDomain domain) {
    return domain == OWN_DOMAIN && name.startsWith("io/lazylog/");
  }

  /** Whether a class is the program's, and so open to both jobs. */
  public static boolean mayChange(@Nullable ClassLoader loader, String name) {
    return loader != null
        && loader != PLATFORM_LOADER
        && !belongsToAnAgent(loader)
        && !UntouchableClasses.covers(name);
  }

  /** Null if it is as it was. */
  public @Nullable ClassChanges changesTo(Class<?> type) {
    LoaderStates.State state = loaders.ifKnown(type.getClassLoader());
    return state == null ? null : state.changes.get(type.getName().replace('.', '/'));
  }

  /**
   * Goes by the class file, so that only the classes which need it are swapped. One without a file
   * may.
   */
  public boolean wouldChange(Class<?> type) {
    try {
      byte[] bytes = new LoaderSource(type.getClassLoader()).read(type.getName().replace('.', '/'));
      if (bytes == null) {
        return true;
      }
      LoaderStates.State state = loaders.of(type.getClassLoader());
      ClassPlan plan = plan(state.planner, bytes);
      return plan != null && state.rewriter.apply(plan).bytes != null;
    } catch (IOException
        | RuntimeException
        | LinkageError
        | StackOverflowError saidWhenItIsSwapped) {
      return true;
    }
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String givenName,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    // Looking at one of its own classes could make the agent ask for that very class.
    if (givenName != null && isOwn(givenName, domain)) {
      return null;
    }
    if (redefined != null) {
      Redefinitions.note(redefined);
      if (isAttached && ClassHistory.of(redefined).mustStayAsGiven()) {
        return null;
      }
    }
    if ((loader == null || loader == PLATFORM_LOADER)
        && (givenName == null || !givenName.startsWith("java/util/logging/"))) {
      return null;
    }
    // Reading class files runs the loader's code, which may itself be traced.
    ThreadFlow thread = ThreadFlow.current();
    boolean wasBusy = thread.pause();
    try {
      byte[] rewritten =
          Privileged.isNeeded()
              ? Privileged.get(() -> rewrite(loader, givenName, redefined, bytes))
              : rewrite(loader, givenName, redefined, bytes);
      if (redefined != null || rewritten != null) {
        DefinedClasses.noteDeparture(loader, givenName, redefined != null ? null : rewritten);
      }
      return rewritten;
    } finally {
      thread.resume(wasBusy);
    }
  }

  private byte @Nullable [] rewrite(
      @Nullable ClassLoader loader,
      @Nullable String givenName,
      @Nullable Class<?> redefined,
      byte[] bytes) {
    String name = givenName;
    try {
      name = name == null ? new ConstantPool(bytes).className() : name;
      if (loader != null && belongsToAnAgent(loader)) {
        return null;
      }
      if (loader != null && redefined == null) {
        DefinedClasses.noteArrival(loader, name, bytes);
      }
      // Woven classes then share the agent's run time and options, whichever jar comes first.
      if (name.equals(WovenFormat.ENTRY_CLASS) && redefined == null && !isAttached) {
        return LinksLocator.seesAgent(loader) ? AgentJar.read(name + ".class") : null;
      }
      if (loader == null || UntouchableClasses.covers(name)) {
        // These hooks cannot be taken out again.
        return !isAttached
                && UntouchableClasses.mayBeLoggingLibrary(name)
                && LoggingLibraryHooks.concern(options, name, redefined)
            ? LoggingLibraryHooks.add(options, loader, name, bytes)
            : null;
      }
      return runBothJobs(loader, name, bytes);
    } catch (Throwable failure) {
      // The JVM would discard it without a word.
      Console.sayOnce(
          (name == null ? "a class" : ClassNames.dotted(name)) + " loads as it was: " + failure);
      return null;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private byte @Nullable [] runBothJobs(ClassLoader loader, String name, byte[] original)
      throws IOException, BadOption {
    LoaderStates.State state = loaders.of(loader);
    byte[] bytes =
        state.foreignAspects == null || ClassNames.isJdkProxy(name)
            ? original
            : state.foreignAspects.weave(loader, name, original);
    if (bytes != original && !Arrays.equals(bytes, original)) {
      DefinedClasses.noteArrival(loader, name, bytes);
    }
    ClassPlan plan =
        state.planner.configuration.leavesOut(name) ? null : plan(state.planner, bytes);
    RewrittenClass rewritten = plan == null ? null : state.rewriter.apply(plan);
    if (rewritten != null && Console.isVerbose()) {
      explain(rewritten, state.planner);
    }
    if (plan != null && (plan.isWoven || !plan.located.isEmpty())) {
      AtExit.noteLocated();
    }
    if (rewritten == null || rewritten.bytes == null) {
      return bytes == original ? null : bytes;
    }
    if (!rewritten.tracedMethods.isEmpty()) {
      FlowSettings.installUnlessDone(options);
    }
    state.planner.leaveTo(lateSearch, loader, rewritten.plan);
    state.changes.put(name, new ClassChanges(rewritten));
    return rewritten.bytes;
  }

  /** Only someone who reads the verdicts is worth settling them while a class loads. */
  private @Nullable ClassPlan plan(Planner planner, byte[] bytes) {
    ConstantPool pool = new ConstantPool(bytes);
    return options.verbose && options.defer != DeferMode.OFF
        ? planner.analyseInFull(pool)
        : planner.analyse(pool);
  }

  private static boolean belongsToAnAgent(ClassLoader loader) {
    return loader != SYSTEM_LOADER
        && (loader instanceof AgentClassLoader
            || loader.getClass().getName().startsWith("io.opentelemetry.javaagent."));
  }

  private static @Nullable ClassLoader platformLoader() {
    ClassLoader top = ClassLoader.getSystemClassLoader();
    while (top.getParent() != null) {
      top = top.getParent();
    }
    return ClassNames.isJdk(top.getClass().getName().replace('.', '/')) ? top : null;
  }

  private void explain(RewrittenClass rewritten, Planner planner) {
    for (Statement statement : rewritten.plan.statements) {
      if (statement.verdict == Verdict.DEFERRED) {
        Console.say("deferred " + statement.location);
      } else if (statement.verdict == Verdict.KEPT) {
        Console.say("kept " + statement.location + ": " + statement.reason);
      }
    }
    UnknownLoggers unknown = planner.unknownLoggers(rewritten.plan);
    if (options.defer != DeferMode.OFF && !unknown.mostCalledFirst().isEmpty()) {
      AtExit.note(unknown);
    }
    for (Location statement : rewritten.locatedStatements) {
      Console.say("located " + statement);
    }
    for (Location method : rewritten.tracedMethods) {
      Console.say("traced " + method);
    }
  }
}
