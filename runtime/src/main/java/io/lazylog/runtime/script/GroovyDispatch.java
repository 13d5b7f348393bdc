package io.lazylog.runtime.script;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Tells whether Groovy would call a Java object's own method, which a metaclass or a category can
 * prevent.
 */
final class GroovyDispatch {
  private final Class<?> groovyObject;
  private final Class<?> stockMetaClass;
  private final Method metaClassOf;
  private final Method hasCategory;
  private final String name;

  /** The last metaclass that was seen to add no method of the name. */
  private volatile WeakReference<Object> unextended = new WeakReference<>(null);

  GroovyDispatch(ClassLoader loader, String name) throws ReflectiveOperationException {
    this.name = name;
    groovyObject = Class.forName("groovy.lang.GroovyObject", false, loader);
    stockMetaClass = Class.forName("groovy.lang.MetaClassImpl", false, loader);
    metaClassOf =
        Class.forName("org.codehaus.groovy.runtime.InvokerHelper", false, loader)
            .getMethod("getMetaClass", Object.class);
    hasCategory =
        Class.forName("org.codehaus.groovy.runtime.GroovyCategorySupport", false, loader)
            .getMethod("hasCategoryInCurrentThread");
  }

  boolean isPlain(Object receiver) throws ReflectiveOperationException {
    if (groovyObject.isInstance(receiver)
        || receiver instanceof Class
        || (Boolean) hasCategory.invoke(null)) {
      return false;
    }
    Object metaClass = metaClassOf.invoke(null, receiver);
    if (metaClass != unextended.get()) {
      if (metaClass.getClass() != stockMetaClass || hasExtension(metaClass)) {
        return false;
      }
      unextended = new WeakReference<>(metaClass);
    }
    return true;
  }

  private boolean hasExtension(Object metaClass) throws ReflectiveOperationException {
    Method nameOf =
        Class.forName("groovy.lang.MetaMethod", false, stockMetaClass.getClassLoader())
            .getMethod("getName");
    for (Object method : (List<?>) stockMetaClass.getMethod("getMetaMethods").invoke(metaClass)) {
      if (name.equals(nameOf.invoke(method))) {
        return true;
      }
    }
    return false;
  }
}
