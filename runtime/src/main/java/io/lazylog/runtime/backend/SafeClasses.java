package io.lazylog.runtime.backend;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LoggingLibrary;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The filters that ignore the message and keep no state, and what the user declared safe. */
public final class SafeClasses {
  private static final Set<String> FILTERS = new HashSet<>();

  static {
    for (LoggingLibrary library : Libraries.ALL) {
      FILTERS.addAll(library.safeFilters());
    }
  }

  private static final ClassValue<Boolean> IS_SAFE_FILTER =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return FILTERS.contains(type.getName()) || isDeclared(type);
        }
      };

  private static volatile @Nullable Predicate<String> declared;

  private SafeClasses() {}

  /** Takes the user's word for these filter and logger class names. */
  public static void declare(@Nullable Predicate<String> classNames) {
    declared = classNames;
  }

  public static boolean isSafeFilter(Class<?> type) {
    return IS_SAFE_FILTER.get(type);
  }

  /** Whether every safe filter and logger is a library's, and so runs no traced code. */
  public static boolean noneDeclared() {
    return declared == null;
  }

  static boolean isDeclared(Class<?> type) {
    Predicate<String> classNames = declared;
    return classNames != null && classNames.test(type.getName());
  }
}
