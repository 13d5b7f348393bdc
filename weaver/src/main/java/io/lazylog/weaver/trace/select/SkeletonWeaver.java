package io.lazylog.weaver.trace.select;

import io.lazylog.runtime.support.PatientLock;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.config.Configuration;
import io.lazylog.weaver.scope.AspectJ;
import io.lazylog.weaver.scope.TraceScope;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Drives AspectJ for the classes of one loader. It starts with the first class that may need it.
 */
final class SkeletonWeaver {
  private final Configuration configuration;
  private final ClassSource source;
  private final PatientLock lock = new PatientLock(30);
  private AspectJ.@Nullable Weaver weaver;

  SkeletonWeaver(Configuration configuration, ClassSource source) {
    this.configuration = configuration;
    this.source = source;
  }

  /** Returns the woven stubs by name and descriptor; none if no pointcut matched. */
  Map<String, MethodNode> weave(String className, byte[] skeleton) throws IOException {
    byte[] woven;
    lock.acquireOrThrow();
    try {
      AspectJ.Weaver current = weaver != null ? weaver : start();
      // A weaver that has failed once fails on every later class, so it is kept only on success.
      weaver = null;
      woven = current == null ? null : current.weave(className, skeleton);
      weaver = current;
    } finally {
      lock.release();
    }
    Map<String, MethodNode> stubs = new HashMap<>();
    if (woven != null) {
      ClassNode type = new ClassNode();
      new ClassReader(woven).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      for (MethodNode method : type.methods) {
        stubs.put(method.name + method.desc, method);
      }
    }
    return stubs;
  }

  private AspectJ.@Nullable Weaver start() throws IOException {
    if (configuration.isBroken()) {
      return null;
    }
    Map<String, TraceScope> distinct = new LinkedHashMap<>();
    for (TraceScope scope : configuration.scopes) {
      if (!scope.isForFailures()) {
        distinct.put(scope.aspectName, scope);
      }
    }
    try {
      return AspectJWarmUp.startWeaver(distinct.values(), source);
    } catch (AspectJ.Refusal ofAll) {
      for (TraceScope scope : distinct.values()) {
        try {
          AspectJWarmUp.startWeaver(Collections.singleton(scope), source);
        } catch (AspectJ.Refusal ofThis) {
          configuration.reject(
              scope.place, TraceScope.badPointcut(scope.expression, ofThis.getMessage()));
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
