package outside;

import java.util.function.Consumer;

/** One API's statements on one logger. Classes in this package are not named in the option. */
public abstract class Api {
  /** Every kind of statement. */
  public abstract void all();

  /** One of each kind whose cost is measured. */
  public abstract void plain(Object value);

  public void fluent(Object value) {
    plain(value);
  }

  /** Calls a method reference, so that the caller is this class. */
  protected static void give(String text, Consumer<String> statement) {
    statement.accept(text);
  }

  /** A value that logs while it is rendered. */
  protected static Object noisy(Runnable statement) {
    return new Object() {
      private boolean isBusy;

      @Override
      public String toString() {
        if (!isBusy && Thread.currentThread().getName().equals("main")) {
          isBusy = true;
          statement.run();
        }
        return "noisy";
      }
    };
  }

  protected static String fail() {
    throw new IllegalStateException("no text");
  }
}
