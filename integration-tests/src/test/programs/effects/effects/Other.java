package effects;

import io.lazylog.Eager;
import java.util.Iterator;

class Other {
  private static int shared;
  int field;

  @Eager
  static int ticket() {
    return 1;
  }

  static int listed() {
    return 1;
  }

  static int pure(int n) {
    return Math.abs(n) * 2;
  }

  static int computeAndCache() {
    shared = 1;
    return shared;
  }

  static String describe(Iterator<String> it) {
    return it.next();
  }

  int save() {
    return field;
  }

  int getAndReset() {
    return field;
  }

  int next() {
    return shared++;
  }

  int reset() {
    field = 0;
    return field;
  }

  String settings() {
    return "can be overridden";
  }
}
