package io.lazylog.agent.live;

import io.lazylog.agent.transform.ClassHistory;
import io.lazylog.agent.transform.Transformer;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Supertypes;
import io.lazylog.runtime.support.WeakIdentityMap;
import io.lazylog.weaver.ClassPlan;
import io.lazylog.weaver.Planner;
import io.lazylog.weaver.Rewriter;
import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import io.lazylog.weaver.config.AopSource;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.InheritedMethods;
import io.lazylog.weaver.pattern.TracePattern;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds one command's tracing, on top of whatever the transformers before it have made of a class.
 */
final class SessionTransformer implements ClassFileTransformer {
  private final Options options;
  private final Collection<String> notes;
  private final WeakIdentityMap<ClassLoader, PerLoader> loaders = new WeakIdentityMap<>();

  SessionTransformer(Options options, Collection<String> notes) {
    this.options = options;
    this.notes = notes;
  }

  /** Whether the pattern names the class. */
  boolean matches(TracePattern pattern, Class<?> type) {
    ClassFiles classes = classesOf(type);
    String name = LoadedClasses.internalName(type);
    if (!pattern.namesSubtypes()) {
      return pattern.type.matchesItOrEnclosing(name, classes);
    }
    classes.learnSupertypesOf(type);
    boolean byItself = pattern.type.matchesItOrEnclosing(name, classes);
    boolean bySupertype =
        Supertypes.direct(type).stream()
            .anyMatch(above -> pattern.type.matches(LoadedClasses.internalName(above), classes));
    // A proxy, which has no class file, goes by its supertypes.
    return byItself == bySupertype ? byItself : bySupertype == (classes.find(name) == null);
  }

  ClassFiles classesOf(Class<?> type) {
    return stateOf(type.getClassLoader()).classes;
  }

  /** The methods of a class that have been given tracing. */
  List<Location> tracedIn(Class<?> type) {
    return stateOf(type.getClassLoader())
        .traced
        .getOrDefault(LoadedClasses.internalName(type), Collections.emptyList());
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    // Looking at one of its own classes could make the agent ask for that very class.
    if (loader == null
        || name == null
        || Transformer.isOwn(name, domain)
        || !Transformer.mayChange(loader, name)
        || (redefined != null && ClassHistory.of(redefined).mustStayAsGiven())) {
      return null;
    }
    ThreadFlow thread = ThreadFlow.current();
    boolean wasBusy = thread.pause();
    Collection<String> before = Console.divert(notes);
    try {
      return weave(loader, name, bytes);
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
      notes.add(ClassNames.dotted(name) + " is not traced: " + e);
      return null;
    } finally {
      Console.divert(before);
      thread.resume(wasBusy);
    }
  }

  private byte @Nullable [] weave(ClassLoader loader, String name, byte[] bytes)
      throws IOException {
    PerLoader state = stateOf(loader);
    ClassFile file = new ClassFile(new ConstantPool(bytes));
    boolean isWanted = false;
    for (TracePattern pattern : options.trace) {
      ClassFiles classes = state.classes.including(file);
      isWanted |=
          pattern.type.matchesItOrEnclosing(name, classes)
              || InheritedMethods.in(file, pattern, classes) != null;
    }
    if (!isWanted) {
      return null;
    }
    // A race makes a second one, which does no harm.
    LoaderSource source = new LoaderSource(loader);
    Planner planner =
        state.planner != null
            ? state.planner
            : new Planner(options, source, AopSource.visibleTo(loader));
    Rewriter rewriter =
        state.rewriter != null ? state.rewriter : new Rewriter(planner, new LinksLocator(source));
    state.planner = planner;
    state.rewriter = rewriter;
    ClassPlan plan = planner.analyse(file.pool);
    RewrittenClass rewritten = plan == null ? null : rewriter.applyOnTop(plan);
    if (rewritten == null || rewritten.bytes == null) {
      return null;
    }
    state.traced.put(name, rewritten.tracedMethods);
    return rewritten.bytes;
  }

  private PerLoader stateOf(ClassLoader loader) {
    PerLoader state = loaders.get(loader);
    return state != null ? state : loaders.keepFirst(loader, new PerLoader(loader));
  }

  private static final class PerLoader {
    final ClassFiles classes;
    final Map<String, List<Location>> traced = new ConcurrentHashMap<>();
    volatile @Nullable Planner planner;
    volatile @Nullable Rewriter rewriter;

    PerLoader(ClassLoader loader) {
      classes = new ClassFiles(new LoaderSource(loader));
    }
  }
}
