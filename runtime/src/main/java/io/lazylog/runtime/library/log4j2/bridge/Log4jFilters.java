package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.backend.SafeClasses;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.filter.CompositeFilter;
import org.jspecify.annotations.Nullable;

/** Takes Log4j's filters apart, and tells which may read the message or keep state. */
final class Log4jFilters {
  private Log4jFilters() {}

  static List<Filter> partsOf(@Nullable Filter filter) {
    if (filter instanceof CompositeFilter) {
      return Arrays.asList(((CompositeFilter) filter).getFiltersArray());
    }
    return filter == null ? Collections.emptyList() : Collections.singletonList(filter);
  }

  static @Nullable Class<?> firstUnsafe(Filter filter) {
    if (!(filter instanceof CompositeFilter)) {
      return SafeClasses.isSafeFilter(filter.getClass()) ? null : filter.getClass();
    }
    for (Filter part : ((CompositeFilter) filter).getFiltersArray()) {
      Class<?> unsafe = firstUnsafe(part);
      if (unsafe != null) {
        return unsafe;
      }
    }
    return null;
  }
}
