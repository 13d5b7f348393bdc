package io.lazylog.runtime.render;

import io.lazylog.runtime.render.mask.MaskedText;
import io.lazylog.runtime.render.mask.SecretWords;
import org.jspecify.annotations.Nullable;

/** Prints the commonest values without allocating. */
final class Scalars {
  private Scalars() {}

  static boolean includes(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean;
  }

  /** Appends while {@code out} is shorter than {@code end}. Returns false if the value was cut. */
  static boolean append(StringBuilder out, long end, @Nullable Object value, SecretWords words) {
    if (value instanceof String) {
      return MaskedText.append(out, end, (String) value, 0, words);
    }
    int start = out.length();
    if (value instanceof Number) {
      out.append(((Number) value).longValue());
    } else {
      out.append(value);
    }
    if (out.length() <= end) {
      return true;
    }
    out.setLength((int) Math.max(start, end));
    return false;
  }
}
