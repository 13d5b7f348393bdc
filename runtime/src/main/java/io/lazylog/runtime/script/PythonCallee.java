package io.lazylog.runtime.script;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Looks at what Jython is about to call: a method of a Java logger, or one of Python's own {@code
 * logging} that nobody has replaced.
 */
final class PythonCallee {
  private static final List<String> LEVEL_TESTS =
      Arrays.asList("isEnabledFor", "getEffectiveLevel");

  private final String name;
  private final String levelName;
  private final Method attribute;
  private final Method item;
  private final Method call;
  private final Method isTrue;
  private final Method toJava;

  PythonCallee(ClassLoader loader, String name) throws ReflectiveOperationException {
    this.name = name;
    levelName = name.toUpperCase(Locale.ROOT).intern();
    Class<?> object = Class.forName("org.python.core.PyObject", false, loader);
    attribute = object.getMethod("__findattr__", String.class);
    item = object.getMethod("__finditem__", String.class);
    call = object.getMethod("__call__", object);
    isTrue = object.getMethod("__nonzero__");
    toJava = object.getMethod("__tojava__", Class.class);
  }

  /** The Java object whose method of this name the callee is; else null. */
  @Nullable Object javaReceiver(Object callee) throws ReflectiveOperationException {
    Object function = isA(callee, "PyMethod") ? get(callee, "im_func") : null;
    Object self =
        isA(function, "PyReflectedFunction")
                && name.equals(String.valueOf(get(function, "__name__")))
            ? get(callee, "im_self")
            : null;
    return self == null ? null : toJava.invoke(self, Object.class);
  }

  /** True unless the callee is the {@code logging} module's, and its level is off. */
  boolean mayLog(Object callee) throws ReflectiveOperationException {
    Object method = isA(callee, "PyFunction") ? methodOfRoot(callee) : callee;
    Object module = moduleOf(method, name.equals("warn") ? "warning" : name);
    Object logger = module == null ? null : get(method, "im_self");
    Object level = module == null ? null : item.invoke(module, levelName);
    if (logger == null || level == null) {
      return true;
    }
    for (String test : LEVEL_TESTS) {
      if (moduleOf(get(logger, test), test) == null) {
        return true;
      }
    }
    return (Boolean) isTrue.invoke(call.invoke(get(logger, "isEnabledFor"), level));
  }

  /** The module's own functions configure the root logger first, if it has no handler. */
  private @Nullable Object methodOfRoot(Object function) throws ReflectiveOperationException {
    Object module = loggingModuleOf(function, name);
    Object root = module == null ? null : item.invoke(module, "root");
    Object handlers = get(root, "handlers");
    return handlers != null && (Boolean) isTrue.invoke(handlers) ? get(root, name.intern()) : null;
  }

  /**
   * The variables of {@code logging}, if this is the method that its {@code Logger} was written
   * with.
   */
  private @Nullable Object moduleOf(@Nullable Object method, String methodName)
      throws ReflectiveOperationException {
    Object function = isA(method, "PyMethod") ? get(method, "im_func") : null;
    Object module = loggingModuleOf(function, methodName);
    // An adapter's methods have the same names, and run its process() whatever the level.
    return module != null
            && get(get(item.invoke(module, "Logger"), methodName.intern()), "im_func") == function
        ? module
        : null;
  }

  private @Nullable Object loggingModuleOf(@Nullable Object function, String functionName)
      throws ReflectiveOperationException {
    Object module =
        isA(function, "PyFunction")
                && functionName.equals(String.valueOf(get(function, "__name__")))
            ? get(function, "func_globals")
            : null;
    return module != null && "logging".equals(String.valueOf(item.invoke(module, "__name__")))
        ? module
        : null;
  }

  /** The name must be interned. */
  private @Nullable Object get(@Nullable Object object, String attributeName)
      throws ReflectiveOperationException {
    return object == null ? null : attribute.invoke(object, attributeName);
  }

  private static boolean isA(@Nullable Object object, String simpleName) {
    String actual = object == null ? "" : object.getClass().getName();
    return actual.startsWith("org.python.core.") && actual.endsWith(simpleName);
  }
}
