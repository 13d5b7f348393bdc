package io.lazylog.runtime;

import io.lazylog.runtime.flow.ControlFlow;
import io.lazylog.runtime.flow.FlowHooks;
import io.lazylog.runtime.flow.FlowLinker;
import io.lazylog.runtime.flow.OpeningSite;
import io.lazylog.runtime.guard.GuardLinker;
import io.lazylog.runtime.link.Format1;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.locate.AdapterWalks;
import io.lazylog.runtime.locate.LocateSite;
import io.lazylog.runtime.script.ScriptGuard;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.LevelWatch;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where rewritten classes reach the run time. Public for them alone; this is no API. */
public final class Links {
  private static final ClassValue<Map<String, MethodHandle>> OLD_SITES =
      new ClassValue<Map<String, MethodHandle>>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> caller) {
          return new ConcurrentHashMap<>();
        }
      };

  private Links() {}

  /** The bootstrap method of every {@link Link}. */
  public static CallSite bootstrap(
      MethodHandles.Lookup caller, String name, MethodType type, String spec) {
    return link(WovenFormat.linkNamed(name), caller.lookupClass(), spec);
  }

  /** Stands in for {@code invokedynamic} in class files older than Java 7. */
  public static @Nullable Object call(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      Class<?> caller,
      String nameAndSpec)
      throws Throwable {
    Map<String, MethodHandle> sites = OLD_SITES.get(caller);
    MethodHandle site = sites.get(nameAndSpec);
    if (site == null) {
      int space = nameAndSpec.indexOf(' ');
      Link link = WovenFormat.linkNamed(nameAndSpec.substring(0, space));
      int used = link.type().parameterCount();
      List<Class<?>> unused = Collections.nCopies(3 - used, Object.class);
      site =
          MethodHandles.dropArguments(
                  link(link, caller, nameAndSpec.substring(space + 1)).dynamicInvoker(),
                  used,
                  unused)
              .asType(MethodType.genericMethodType(3));
      sites.put(nameAndSpec, site);
    }
    return (Object) site.invokeExact(a, b, c);
  }

  /** Passes three arguments of an observed call, when more are to come. */
  public static Object arguments(
      Object call, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    FlowHooks.argument(call, a);
    FlowHooks.argument(call, b);
    FlowHooks.argument(call, c);
    return call;
  }

  /** Only a command's tracing passes the object that a method is called on. */
  public static Object receiver(Object call, Object self) {
    FlowHooks.receiver(call, self);
    return call;
  }

  public static void enter(Object call) {
    FlowHooks.enter(call);
  }

  public static void enter(Object call, @Nullable Object a) {
    FlowHooks.argument(call, a);
    FlowHooks.enter(call);
  }

  public static void enter(Object call, @Nullable Object a, @Nullable Object b) {
    FlowHooks.argument(call, a);
    FlowHooks.argument(call, b);
    FlowHooks.enter(call);
  }

  public static void enter(
      Object call, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    FlowHooks.enter(arguments(call, a, b, c));
  }

  public static void exit(Object call) {
    FlowHooks.exit(call, null);
  }

  public static void exit(@Nullable Object result, Object call) {
    FlowHooks.exit(call, result);
  }

  /** Returns the same exception, to be thrown on. The call is null unless it was observed. */
  public static Throwable throwing(
      Throwable thrown, @Nullable Object call, Class<?> owner, String table, int method) {
    FlowHooks.throwing(thrown, call, owner, table, method);
    return thrown;
  }

  public static void catching(
      Throwable caught, int line, @Nullable Object call, Class<?> owner, String table, int method) {
    FlowHooks.catching(caught, line, call, owner, table, method);
  }

  public static void leaveFlows(@Nullable Object flows) {
    ControlFlow.leave(flows);
  }

  /** Called by a logging library before it writes a level or a filter in this object. */
  public static void beforeLevelWrite(@Nullable Object source, @Nullable Object value) {
    LevelWatch.beforeWrite(source, value);
  }

  public static void afterLevelWrite() {
    LevelWatch.afterWrite();
  }

  /** This and the next two are called by adapters that have an {@code AdapterHook}. */
  public static StackTraceElement[] stackFor(@Nullable Object logger, String adapter) {
    return AdapterWalks.stackFor(logger, adapter);
  }

  public static void adapterCallsOut(int change) {
    AdapterWalks.callsOut(change);
  }

  public static @Nullable Object loggerFor(@Nullable Object logger, Object record) {
    return AdapterWalks.loggerFor(logger, record);
  }

  /** Lets go of a class's sites, once it has its old code back. Not for rewritten code. */
  public static void forget(Class<?> caller) {
    OLD_SITES.remove(caller);
    OpeningSite.forget(caller);
  }

  private static CallSite link(Link link, Class<?> caller, String spec) {
    return Privileged.isNeeded()
        ? Privileged.get(() -> linkOrStepAside(link, caller, spec))
        : linkOrStepAside(link, caller, spec);
  }

  private static CallSite linkOrStepAside(Link link, Class<?> caller, String data) {
    try {
      String spec = link.isGuard() ? Format1.guard(link, data) : data;
      if (link == Link.MAY_SEND) {
        return ScriptGuard.link(caller, spec);
      }
      if (link == Link.LOCATE) {
        return LocateSite.link(caller, spec);
      }
      return link.isGuard() || link == Link.COUNT
          ? GuardLinker.link(link, caller, spec)
          : FlowLinker.link(link, caller, spec);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Console.sayOnce("part of " + caller.getName() + " runs as it would without the agent: " + e);
      return new ConstantCallSite(link.neutral());
    }
  }
}
