package io.lazylog.weaver.config;

import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.pattern.TracePattern;
import io.lazylog.weaver.pattern.TypePattern;
import io.lazylog.weaver.scope.TraceScope;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options and the {@code aop.xml} files of one class loader, taken together. */
public final class Configuration {
  private static final ClassFiles NO_FILES = new ClassFiles(null);

  public final List<TraceScope> scopes = new ArrayList<>();

  /** For {@code aspects=all}: every file, as XML without lazylog's aspects. Else empty. */
  public final List<String> foreignFiles = new ArrayList<>();

  private final Options options;
  private final List<TypePattern> includes = new ArrayList<>();
  private final List<TypePattern> excludes = new ArrayList<>();
  private final List<String> filesWithIncludes = new ArrayList<>();
  private final boolean includesByNameAlone;
  private volatile boolean broken;

  public Configuration(Options options, List<AopSource> found, ClassFiles classes) {
    this.options = options;
    String included = String.join("", options.get(Option.INCLUDE));
    includesByNameAlone = !included.isEmpty() && !included.contains("+") && !included.contains("@");
    excludes.addAll(options.types(Option.EXCLUDE));
    if (options.get(Option.TRACING)) {
      for (TracePattern pattern : options.trace) {
        scopes.add(TraceScope.ofOption(pattern));
      }
      for (TracePattern pattern : options.tracePatterns(Option.DEBUG_ON_FAILURE)) {
        scopes.add(TraceScope.ofDebugOnFailure(pattern));
      }
    } else if (!options.get(Option.DEBUG_ON_FAILURE).isEmpty()) {
      Console.sayOnce("debugOnFailure does nothing, since tracing=off leaves all calls unwatched");
    }
    List<AopSource> sources = new ArrayList<>(found);
    sources.addAll(AopSource.namedByProperty());
    if (options.has(Option.CONFIG)) {
      sources.add(new AopSource(options.get(Option.CONFIG).getPath()));
    }
    boolean hasForeignAspects = false;
    for (AopSource source : sources) {
      hasForeignAspects |= read(source, classes);
    }
    if (!hasForeignAspects) {
      foreignFiles.clear();
    }
  }

  /** Whether a file could not be used. It may hold excludes, so no class is to be touched. */
  public boolean isBroken() {
    return broken;
  }

  /** Says what is wrong, and where. */
  public void reject(String place, @Nullable String cause) {
    broken = true;
    Console.sayOnce(place + ": " + cause + " (the classes that this governs load untouched)");
  }

  /** Whether a class is within the bounds of both jobs. */
  public boolean covers(String internalName, ClassFiles classes) {
    return isWanted(internalName, classes) && isAmong(includes, internalName, classes);
  }

  /** Whether {@code include=} leaves a class out by its name alone, so that it need not be read. */
  public boolean leavesOut(String internalName) {
    return includesByNameAlone
        && !TypePattern.anyMatches(options.types(Option.INCLUDE), internalName, NO_FILES)
        && !ClassNames.isJdkProxy(internalName);
  }

  /** The files whose {@code <include>} is all that keeps a class out of bounds; else none. */
  public List<String> filesShuttingOut(String internalName, ClassFiles classes) {
    return isWanted(internalName, classes) && !isAmong(includes, internalName, classes)
        ? filesWithIncludes
        : Collections.emptyList();
  }

  private boolean isWanted(String internalName, ClassFiles classes) {
    return (excludes.isEmpty() || !TypePattern.anyMatches(excludes, internalName, classes))
        && isAmong(options.types(Option.INCLUDE), internalName, classes);
  }

  /** No patterns set no bound, and then their class is not even loaded. */
  private static boolean isAmong(
      List<TypePattern> bounds, String internalName, ClassFiles classes) {
    return bounds.isEmpty() || TypePattern.anyMatches(bounds, internalName, classes);
  }

  /** Returns whether the file has foreign aspects. */
  private boolean read(AopSource source, ClassFiles classes) {
    try {
      AopFile file = new AopFile(source, classes, options.get(Option.TRACING));
      // A command traces what it names, wherever that is, except for what a file excludes.
      if (options.tracesWhatIsDeclared) {
        scopes.addAll(file.scopes);
        includes.addAll(file.includes);
      }
      if (!file.includes.isEmpty()) {
        filesWithIncludes.add(source.name);
      }
      excludes.addAll(file.excludes);
      if (options.weavesForeignAspects) {
        foreignFiles.add(file.foreignXml());
      }
      Console.explain(
          file.isIgnored && !options.weavesForeignAspects
              ? "ignored "
                  + source.name
                  + ": it declares only foreign or missing aspects (aspects=all weaves them)"
              : "using " + source.name);
      return file.hasForeignAspects;
    } catch (BrokenFile e) {
      reject(source.name + e.position, e.getMessage());
      return false;
    }
  }

  /** From now on, a scope that matches nothing is reported at the end. */
  public void expectMatches() {
    for (int i = 0; i < scopes.size() && !isBroken(); i++) {
      UnmatchedScopes.declare(scopes.get(i));
    }
  }
}
