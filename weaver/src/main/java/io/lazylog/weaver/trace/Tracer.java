package io.lazylog.weaver.trace;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.MethodSpec;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.PatientLock;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.config.Configuration;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.scope.AspectJ;
import io.lazylog.weaver.scope.TraceScope;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Traces the classes of one loader. The weaver starts with the first class that may need it. */
public final class Tracer {
  private static final String[] PROXY_MARKS = {
    "CGLIB$$", "$Proxy", "$MockitoMock$", "$HibernateProxy", "$ByteBuddy$", "$AjcClosure"
  };

  private final Options options;
  private final Configuration configuration;
  private final ClassSource source;
  private final LinksLocator route;
  private final Map<String, TraceScope> scopesByAspect = new LinkedHashMap<>();
  private final PatientLock lock = new PatientLock(30);
  private AspectJ.@Nullable Weaver weaver;

  public Tracer(
      Options options, Configuration configuration, ClassSource source, LinksLocator route) {
    this.options = options;
    this.configuration = configuration;
    this.source = source;
    this.route = route;
    for (TraceScope scope : configuration.scopes) {
      // Two files may use one name, and loaders that share a scope share its cflow counters.
      scopesByAspect.put(
          scope.aspectName + "_" + Integer.toHexString(scope.pointcut.hashCode()), scope);
    }
  }

  /** Returns the woven stubs by name and descriptor; none if the class is not to be traced. */
  public Map<String, MethodNode> weaveSkeleton(ClassFile file, ClassFiles classes)
      throws IOException {
    Map<String, MethodNode> stubs = new HashMap<>();
    byte[] woven = mayMatch(file, classes) && !isExempt(file, classes) ? weave(file) : null;
    if (woven != null) {
      ClassNode skeleton = new ClassNode();
      new ClassReader(woven).accept(skeleton, ClassReader.EXPAND_FRAMES);
      for (MethodNode method : skeleton.methods) {
        if (WovenCode.isWoven(method)
            && file.method(method.name, method.desc) != null
            && !method.name.equals("<clinit>")) {
          stubs.put(method.name + method.desc, method);
        }
      }
    }
    return stubs;
  }

  /** Returns the class with its tracing, or null, and adds the methods that got it to the list. */
  public byte @Nullable [] graft(
      ClassFile file,
      ClassFiles classes,
      byte[] bytes,
      Map<String, MethodNode> stubs,
      List<Location> traced) {
    ClassNode type = file.outline();
    MethodEditor editor = new MethodEditor(bytes);
    BitSet wanted = new BitSet();
    for (DeclaredMethod method : file.methods()) {
      wanted.set(method.number(), stubs.containsKey(method.name + method.descriptor));
    }
    Map<Integer, MethodNode> methods = editor.parse(wanted);
    Map<MethodNode, Location> locations = new LinkedHashMap<>();
    LinkWriter links = new LinkWriter(file.pool, route);
    for (MethodNode method : new ArrayList<>(methods.values())) {
      MethodSpec spec =
          MethodSpecs.read(type, method, ParameterNames.of(file, method, classes), options);
      try {
        for (String aspect :
            new Graft(
                    file, method, requireNonNull(stubs.get(method.name + method.desc)), spec, links)
                .apply()) {
          locations.put(
              method,
              new Location(file.name, method.name, type.sourceFile, spec.line, spec.level.name()));
          UnmatchedScopes.matched(scopesByAspect.get(aspect));
        }
      } catch (UntraceableMethod | AnalyzerException e) {
        giveUp(file, method, e.getMessage(), methods);
      }
    }
    while (!methods.isEmpty()) {
      try {
        byte[] result = editor.write(methods);
        if (dropTooLongForTheJit(file, bytes, result, methods)) {
          continue;
        }
        locations.keySet().retainAll(new HashSet<>(methods.values()));
        traced.addAll(locations.values());
        return result;
      } catch (MethodTooLargeException e) {
        MethodNode method =
            methods.values().stream()
                .filter(m -> m.name.equals(e.getMethodName()) && m.desc.equals(e.getDescriptor()))
                .findFirst()
                .orElseThrow(() -> e);
        giveUp(file, method, "it would be too long for the JVM (64 KB)", methods);
      }
    }
    return null;
  }

  /** Such a method would be interpreted for good, even with tracing off. */
  private static boolean dropTooLongForTheJit(
      ClassFile file, byte[] before, byte[] after, Map<Integer, MethodNode> methods) {
    RawMethods original = new RawMethods(new ConstantPool(before));
    RawMethods traced = new RawMethods(new ConstantPool(after));
    int count = methods.size();
    new HashMap<>(methods)
        .forEach(
            (number, method) -> {
              if (original.codeSize(number) <= Instructions.HUGE_METHOD
                  && traced.codeSize(number) > Instructions.HUGE_METHOD) {
                giveUp(file, method, "it would be too long for the JIT (8000 bytes)", methods);
              }
            });
    return methods.size() < count;
  }

  private static void giveUp(
      ClassFile file,
      MethodNode method,
      @Nullable String reason,
      Map<Integer, MethodNode> methods) {
    Console.sayOnce(ClassNames.dotted(file.name) + "." + method.name + " is not traced: " + reason);
    methods.values().remove(method);
  }

  private boolean mayMatch(ClassFile file, ClassFiles classes) {
    for (TraceScope scope : configuration.scopes) {
      if (scope.filter.mayMatch(file, classes)) {
        return true;
      }
    }
    return file.pool.mentions(Annotations.TRACED);
  }

  /** A proxy would repeat its target's events, and an appender or filter would feed on its own. */
  private static boolean isExempt(ClassFile file, ClassFiles classes) {
    if (Arrays.stream(PROXY_MARKS).anyMatch(file.name::contains)
        && classes.including(null).find(file.name) == null) {
      return true;
    }
    for (int end = file.name.length(); end > 0; end = file.name.lastIndexOf('$', end - 1)) {
      ClassFile enclosing = classes.find(file.name.substring(0, end));
      if (enclosing != null
          && enclosing.pool.mentions(Annotations.NOT_TRACED)
          && Annotations.find(enclosing.outline().visibleAnnotations, Annotations.NOT_TRACED)
              != null) {
        return true;
      }
    }
    return !file.pool.mentions(Annotations.TRACED)
        && classes.supertypesUpToJdk(file.name).stream()
            .anyMatch(UntouchableClasses::isLoggingLibrary);
  }

  private byte @Nullable [] weave(ClassFile file) throws IOException {
    byte[] skeleton = Skeleton.of(file.outline());
    lock.acquireOrThrow();
    try {
      AspectJ.Weaver current = weaver != null ? weaver : start();
      // A weaver that has failed once fails on every later class, so it is kept only on success.
      weaver = null;
      byte[] woven = current == null ? null : current.weave(file.name, skeleton);
      weaver = current;
      return woven;
    } finally {
      lock.release();
    }
  }

  private AspectJ.@Nullable Weaver start() throws IOException {
    if (configuration.isBroken()) {
      return null;
    }
    Map<String, String> pointcuts = new LinkedHashMap<>();
    scopesByAspect.forEach((aspect, scope) -> pointcuts.put(aspect, scope.pointcut));
    try {
      return AspectJ.get().tracingWeaver(pointcuts, source);
    } catch (AspectJ.Refusal ofAll) {
      for (Map.Entry<String, TraceScope> entry : scopesByAspect.entrySet()) {
        TraceScope scope = entry.getValue();
        try {
          AspectJ.get()
              .tracingWeaver(Collections.singletonMap(entry.getKey(), scope.pointcut), source);
        } catch (AspectJ.Refusal ofThis) {
          configuration.reject(
              scope.place, TraceScope.badPointcut(scope.pointcut, ofThis.getMessage()));
        }
      }
      if (!configuration.isBroken()) {
        throw ofAll;
      }
      configuration.scopes.forEach(UnmatchedScopes::matched);
      return null;
    }
  }
}
