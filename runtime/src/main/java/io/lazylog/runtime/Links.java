package io.lazylog.runtime;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.guard.GuardLinker;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Linker;
import io.lazylog.runtime.support.Console;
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

/** Where transformed classes reach the agent. Public for them alone; this is no API. */
public final class Links {
  private static final Linker GUARDS = new GuardLinker();
  private static volatile @Nullable Linker advice;

  private static final ClassValue<Map<String, MethodHandle>> OLD_SITES =
      new ClassValue<Map<String, MethodHandle>>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> caller) {
          return new ConcurrentHashMap<>();
        }
      };

  private Links() {}

  public static void useForAdvice(Linker linker) {
    advice = linker;
  }

  /** The bootstrap method of every added call. */
  public static CallSite bootstrap(
      MethodHandles.Lookup caller, String name, MethodType type, String spec) {
    return link(Link.valueOf(name), caller.lookupClass(), spec);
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
      Link link = Link.valueOf(nameAndSpec.substring(0, space));
      MethodHandle target = link(link, caller, nameAndSpec.substring(space + 1)).dynamicInvoker();
      List<Class<?>> unused = Collections.nCopies(3 - link.parameters, Object.class);
      site =
          MethodHandles.dropArguments(target, link.parameters, unused)
              .asType(MethodType.genericMethodType(3));
      sites.put(nameAndSpec, site);
    }
    return (Object) site.invokeExact(a, b, c);
  }

  private static CallSite link(Link link, Class<?> caller, String spec) {
    try {
      Linker linker = link.isGuard() || link == Link.COUNT ? GUARDS : requireNonNull(advice);
      return linker.link(link, caller, spec);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Console.sayOnce("part of " + caller.getName() + " runs as it would without the agent: " + e);
      return new ConstantCallSite(link.neutral());
    }
  }
}
