package io.lazylog.runtime.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Bounded reading, which Java 8 lacks. */
public final class Streams {
  private Streams() {}

  /** Reads to the end, or throws {@link TooLarge} as soon as there is more than the limit. */
  public static byte[] read(InputStream in, int limit) throws IOException {
    byte[] buffer = new byte[Math.max(512, Math.min(in.available(), 1 << 16) + 1)];
    int size = 0;
    for (int count; (count = in.read(buffer, size, buffer.length - size)) >= 0; ) {
      size += count;
      if (size > limit) {
        throw new TooLarge(limit);
      }
      if (size == buffer.length) {
        buffer = Arrays.copyOf(buffer, (int) Math.min(2L * size, limit + 1L));
      }
    }
    return Arrays.copyOf(buffer, size);
  }

  /** The input went past its limit. */
  public static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;

    public TooLarge(long limit) {
      super("larger than the limit of " + (limit >> 20) + " MB");
    }
  }
}
