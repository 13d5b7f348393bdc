package io.lazylog.runtime.render;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;

/** Finds {@code @Redact} by name, because a web application may carry its own copy of it. */
final class Redaction {
  private static final ClassValue<Boolean> REDACTED =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (type.getClassLoader() == null) {
            return false;
          }
          for (Class<?> implemented : type.getInterfaces()) {
            if (covers(implemented)) {
              return true;
            }
          }
          return isOn(type) || (type.getSuperclass() != null && covers(type.getSuperclass()));
        }
      };

  private Redaction() {}

  static boolean covers(Class<?> type) {
    return REDACTED.get(type);
  }

  static boolean isOn(AnnotatedElement element) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("io.lazylog.Redact")) {
        return true;
      }
    }
    return false;
  }
}
