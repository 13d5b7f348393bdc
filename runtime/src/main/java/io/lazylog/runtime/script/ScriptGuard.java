package io.lazylog.runtime.script;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.guard.ArgumentVerdict;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The guard of one statement in a script. */
public final class ScriptGuard {
  private final String key;
  private final ScriptCall call;
  private final ArgumentVerdict arguments;
  private final @Nullable GroovyDispatch groovy;
  private final @Nullable PythonCallee python;

  private ScriptGuard(Class<?> caller, String spec) throws ReflectiveOperationException {
    arguments = new ArgumentVerdict(caller, spec);
    key = arguments.test;
    call = ScriptCall.decode(key);
    boolean isGroovy = call.language == ScriptCall.Language.GROOVY;
    groovy = isGroovy ? new GroovyDispatch(caller.getClassLoader(), call.name) : null;
    python = isGroovy ? null : new PythonCallee(caller.getClassLoader(), call.name);
  }

  public static CallSite link(Class<?> caller, String spec) throws ReflectiveOperationException {
    MethodHandle mayLog =
        Handles.of(MethodHandles.lookup(), "mayLog").bindTo(new ScriptGuard(caller, spec));
    return new ConstantCallSite(MethodHandles.dropArguments(mayLog, 1, Object.class, Object.class));
  }

  /** Groovy gives the receiver, and Jython the bound method. */
  boolean mayLog(@Nullable Object target) {
    try {
      return target == null || isWanted(target) || arguments.mustRun();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unsure) {
      return true;
    }
  }

  private boolean isWanted(Object target) throws ReflectiveOperationException {
    if (python == null) {
      return Overloads.mayLog(target, call, key) || !requireNonNull(groovy).isPlain(target);
    }
    Object logger = python.javaReceiver(target);
    return logger == null ? python.mayLog(target) : Overloads.mayLog(logger, call, key);
  }
}
