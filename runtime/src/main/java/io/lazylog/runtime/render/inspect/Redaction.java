package io.lazylog.runtime.render.inspect;

import io.lazylog.runtime.support.Supertypes;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** Finds {@code @Redact} by name, because a web application may carry its own copy of it. */
public final class Redaction {
  private static final ClassValue<Boolean> REDACTED =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getClassLoader() != null
              && (isOn(type) || Supertypes.direct(type).stream().anyMatch(Redaction::covers));
        }
      };

  private Redaction() {}

  public static boolean covers(Class<?> type) {
    return REDACTED.get(type);
  }

  /**
   * Whether it is on {@code pin()}, {@code getPin()} or {@code isPin()}, for a field {@code pin}.
   */
  public static boolean isOnAccessorOf(Field field) {
    String name = field.getName();
    String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    List<String> accessors = Arrays.asList(name, "get" + capitalised, "is" + capitalised);
    for (Method method : field.getDeclaringClass().getDeclaredMethods()) {
      if (method.getParameterCount() == 0 && accessors.contains(method.getName()) && isOn(method)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isOn(AnnotatedElement element) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("io.lazylog.Redact")) {
        return true;
      }
    }
    return false;
  }
}
