package tracing;

import io.lazylog.NotTraced;
import io.lazylog.Redact;
import io.lazylog.Traced;
import io.lazylog.Traced.Level;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;

/** Every attribute of the annotations. */
@Traced(level = Level.DEBUG)
public class Attributes {
  @Redact
  static class Card {
    @Override
    public String toString() {
      throw new AssertionError("rendered");
    }
  }

  @NotTraced
  static class Hidden {
    @Traced
    static void never() {}
  }

  class Inner {
    @Traced
    Inner(String name, @Redact int pin) {}
  }

  interface WithDefault {
    @Traced
    default double half(double value) {
      return value / 2;
    }
  }

  @NotTraced
  public static void main(String[] args) throws InterruptedException {
    Attributes attributes = new Attributes();
    attributes.byType('c', true);
    attributes.new Inner("n", 1234);
    new WithDefault() {}.half(1);
    Hidden.never();
    named(1);
    redacted("x", new Card() {}, List.of(new Card()));
    slow(0);
    slow(400);
    try {
      expected();
    } catch (FileNotFoundException e) {
      severe();
    }
  }

  void byType(char c, boolean b) {}

  @Traced(logger = "audit", level = Level.INFO, args = false, result = false)
  static int named(int value) {
    return value;
  }

  @Redact
  static String redacted(@Redact String text, Card card, List<Card> cards) {
    return text;
  }

  @Traced(level = Level.OFF, slowMillis = 300)
  static int slow(int millis) throws InterruptedException {
    Thread.sleep(millis);
    return millis;
  }

  @Traced(ignore = IOException.class)
  static void expected() throws FileNotFoundException {
    throw new FileNotFoundException("f");
  }

  @Traced(exceptionLevel = Level.FATAL)
  static void severe() {
    try {
      throw new IllegalStateException("s");
    } catch (IllegalStateException e) {
      // Nothing more to do.
    }
  }
}
