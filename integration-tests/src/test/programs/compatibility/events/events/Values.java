package events;

import io.lazylog.Traced;
import java.util.List;
import java.util.Map;

/** One value of each documented form, and then more calls than the cap allows. */
public final class Values {
  private Values() {}

  public static void main(String[] args) throws InterruptedException {
    show(null);
    show(new byte[16]);
    show(new int[] {1, 2});
    show(Map.of("password", "x"));
    show(new Login("bob", "x"));
    show("a\nb\u001b {} %s");
    show(new Broken());
    show(List.of(1).iterator());
    for (int i = 0; i < 1000; i++) {
      often();
    }
    // The next second's first call reports what was dropped.
    Thread.sleep(1100);
    often();
  }

  @Traced
  static void show(Object value) {}

  @Traced
  static void often() {}

  record Login(String user, String password) {}

  static final class Broken {
    @Override
    public String toString() {
      throw new IllegalStateException();
    }
  }
}
