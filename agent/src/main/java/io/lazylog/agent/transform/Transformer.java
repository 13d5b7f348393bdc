package io.lazylog.agent.transform;

import io.lazylog.runtime.access.AgentClassLoader;
import io.lazylog.runtime.flow.ThreadFlow;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.weaver.ClassOutcome;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.defer.Verdict;
import io.lazylog.weaver.options.Options;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** Offers each class that loads to both jobs. Whatever fails, the class loads as it was. */
public final class Transformer implements ClassFileTransformer {
  private final LoaderStates loaders;
  private final LoggingLibraryHooks hooks;
  private final @Nullable ClassLoader platformLoader;

  public Transformer(Options options, Instrumentation instrumentation) {
    loaders = new LoaderStates(options, instrumentation);
    hooks = new LoggingLibraryHooks(options);
    ClassLoader top = ClassLoader.getSystemClassLoader();
    while (top.getParent() != null) {
      top = top.getParent();
    }
    platformLoader = ClassNames.isJdk(top.getClass().getName().replace('.', '/')) ? top : null;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String givenName,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (redefined != null) {
      Redefinitions.note(redefined);
    }
    if ((loader == null || loader == platformLoader)
        && (givenName == null || !givenName.startsWith("java/util/logging/"))) {
      return null;
    }
    // Reading class files runs the loader's code, which may itself be traced.
    ThreadFlow thread = ThreadFlow.current();
    boolean wasBusy = thread.pause();
    try {
      return Privileged.isNeeded()
          ? Privileged.get(() -> rewrite(loader, givenName, redefined, bytes))
          : rewrite(loader, givenName, redefined, bytes);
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
      if (loader == null || UntouchableClasses.covers(name)) {
        return hooks.concern(name, redefined) ? hooks.add(loader, name, bytes) : null;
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
      throws IOException {
    LoaderStates.State state = loaders.of(loader);
    byte[] bytes =
        state.foreignAspects == null || ClassNames.isJdkProxy(name)
            ? original
            : state.foreignAspects.weave(loader, name, original);
    ClassOutcome outcome = state.processor.process(new ConstantPool(bytes));
    if (outcome != null && Console.isVerbose()) {
      explain(outcome);
    }
    if (outcome != null && outcome.bytes != null) {
      return outcome.bytes;
    }
    return bytes == original ? null : bytes;
  }

  private static boolean belongsToAnAgent(ClassLoader loader) {
    return loader instanceof AgentClassLoader
        || loader.getClass().getName().startsWith("io.opentelemetry.javaagent.");
  }

  private static void explain(ClassOutcome outcome) {
    for (Statement statement : outcome.statements) {
      if (statement.verdict == Verdict.DEFERRED) {
        Console.say("deferred " + statement.location);
      } else if (statement.verdict == Verdict.KEPT) {
        Console.say("kept " + statement.location + ": " + statement.reason);
      }
    }
    for (Location method : outcome.tracedMethods) {
      Console.say("traced " + method);
    }
  }
}
