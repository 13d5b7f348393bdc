package io.lazylog.agent.live;

import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A method of a loaded class that a pattern names, as its class file has it. */
final class Target {
  final Class<?> owner;
  final DeclaredMethod method;
  private final Supplier<MethodSpec> describer;
  private @Nullable MethodSpec spec;

  Target(Class<?> owner, DeclaredMethod method, Supplier<MethodSpec> describer) {
    this.owner = owner;
    this.method = method;
    this.describer = describer;
  }

  MethodSpec spec() {
    if (spec == null) {
      spec = describer.get();
    }
    return spec;
  }

  List<String> parameterNames() {
    return spec().parameters.stream()
        .map(name -> name.replace(MethodSpec.REDACTED, ""))
        .collect(Collectors.toList());
  }

  boolean isStatic() {
    return method.is(Modifier.STATIC);
  }

  /** Whether its outcome may come on no thread's stack. */
  boolean endsLater() {
    return method.descriptor.matches(
        ".*(/Continuation;\\).*|\\)L.*/(Mono|Flux|Publisher|CompletionStage|CompletableFuture);)");
  }

  /** Its stages may run outside every traced call. */
  boolean returnsFuture() {
    return endsLater() && method.descriptor.contains(")Ljava/util/concurrent/");
  }

  boolean isVoid() {
    return method.descriptor.endsWith(")V");
  }

  /** Of a parameter, or of the result for -1. {@code Object} if it cannot be loaded. */
  Class<?> typeOf(int index) {
    try {
      MethodType type =
          MethodType.fromMethodDescriptorString(method.descriptor, owner.getClassLoader());
      return index < 0 ? type.returnType() : type.parameterType(index);
    } catch (TypeNotPresentException | LinkageError absent) {
      return Object.class;
    }
  }
}
