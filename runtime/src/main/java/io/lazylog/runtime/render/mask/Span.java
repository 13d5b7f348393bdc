package io.lazylog.runtime.render.mask;

/** A range of a text to hide, packed into a {@code long} so that searching allocates nothing. */
final class Span {
  private Span() {}

  static long of(int start, int end) {
    return (long) start << 32 | end;
  }

  /** Nothing to hide before this index, where the search goes on. */
  static long noneBefore(int index) {
    return of(index, index);
  }

  static int start(long span) {
    return (int) (span >>> 32);
  }

  static int end(long span) {
    return (int) span;
  }

  static boolean isEmpty(long span) {
    return start(span) == end(span);
  }
}
