package events;

import io.lazylog.Traced;

/** One event of each kind, with no logging library of its own. */
public final class Basics {
  private Basics() {}

  public static void main(String[] args) {
    System.out.println("result " + divideOrZero(1, 0));
  }

  @Traced
  static int divideOrZero(int a, int b) {
    try {
      check(b);
      return a / b;
    } catch (ArithmeticException e) {
      return 0;
    }
  }

  @Traced
  static void check(int b) {
    if (b == 0) {
      throw new ArithmeticException("zero");
    }
  }
}
