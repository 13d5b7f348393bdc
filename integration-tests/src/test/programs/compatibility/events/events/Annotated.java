package events;

import io.lazylog.NotTraced;
import io.lazylog.Redact;
import io.lazylog.Traced;
import io.lazylog.Traced.Level;
import java.io.FileNotFoundException;
import java.io.IOException;

/** Each annotation and attribute, on each kind of target. */
@Traced
public final class Annotated {
  @Traced
  Annotated(int size) {}

  @NotTraced
  public static void main(String[] args) throws InterruptedException {
    Annotated annotated = new Annotated(1);
    annotated.byItsType(new Card());
    annotated.renamed();
    annotated.withoutValues(1);
    annotated.redacted("4111");
    annotated.slow();
    try {
      annotated.atOtherLevels();
    } catch (IllegalStateException e) {
      System.out.println("caught " + e.getMessage());
    }
    try {
      annotated.expectedToFail();
    } catch (IOException e) {
      System.out.println("caught " + e.getMessage());
    }
    new Untraced().run();
  }

  void byItsType(Object value) {}

  @Traced(logger = "audit")
  void renamed() {}

  @Traced(args = false, result = false)
  int withoutValues(int value) {
    return value;
  }

  @Redact
  String redacted(@Redact String number) {
    return number;
  }

  @Traced(level = Level.OFF, slowMillis = 1)
  void slow() throws InterruptedException {
    Thread.sleep(20);
  }

  @Traced(level = Level.INFO, exceptionLevel = Level.WARN)
  void atOtherLevels() {
    throw new IllegalStateException("no");
  }

  @Traced(ignore = IOException.class)
  void expectedToFail() throws IOException {
    throw new FileNotFoundException("gone");
  }

  @Redact
  static final class Card {}

  @NotTraced
  static final class Untraced {
    @Traced
    void run() {}
  }
}
