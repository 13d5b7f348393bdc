package io.lazylog.runtime.flow;

import io.lazylog.runtime.flow.later.Following;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.support.Handles;
import java.lang.annotation.Annotation;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Links the calls that tracing adds. */
public final class FlowLinker {
  private FlowLinker() {}

  public static CallSite link(Link link, Class<?> caller, String spec)
      throws ReflectiveOperationException {
    switch (link) {
      case OPEN:
        return OpeningSite.of(caller, spec);
      case IS_IN_FLOW:
        return bound(ControlFlow.named(spec), "isActive", link);
      case ENTER_FLOW:
        return bound(ControlFlow.named(spec), "enter", link);
      case FOLLOW:
        return bound(Following.valueOf(spec), "follow", link);
      default:
        return typeTest(link, caller, spec);
    }
  }

  /** The type need not be accessible to the caller, nor even present. */
  private static CallSite typeTest(Link link, Class<?> caller, String typeName)
      throws ReflectiveOperationException {
    Class<?> type;
    try {
      type = Class.forName(typeName, false, caller.getClassLoader());
    } catch (ClassNotFoundException absent) {
      return new ConstantCallSite(link.neutral());
    }
    return link == Link.IS_INSTANCE
        ? bound(type, "isInstance", link)
        : new ConstantCallSite(Handles.of(MethodHandles.lookup(), "isAnnotated").bindTo(type));
  }

  static boolean isAnnotated(Class<? extends Annotation> annotation, @Nullable Object value) {
    return value != null && value.getClass().isAnnotationPresent(annotation);
  }

  private static CallSite bound(Object receiver, String method, Link link)
      throws ReflectiveOperationException {
    return new ConstantCallSite(MethodHandles.lookup().bind(receiver, method, link.type()));
  }
}
