package tracing;

import io.lazylog.Traced;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Values that could hurt the program or leak from it. */
public final class Values {
  record Login(String user, String password) {}

  private Values() {}

  public static void main(String[] args) {
    secrets("p", "k", new byte[3], new char[2]);
    setPassword(getPassword());
    show(new Login("ann", "hunter2"));
    show(Map.of("Authorization", "Bearer x"));
    show("x".repeat(300));
    show(Collections.nCopies(Integer.MAX_VALUE, 1));
    show(List.of(List.of(List.of(List.of(1)))));
    show(new int[] {1, 2});
    show("a\r\nb\u001b {} %s ${java:os}");
    show(printedAs(() -> null));
    show(printedAs(() -> "calls " + inner()));
    show(printedAs(() -> String.valueOf(1 / args.length)));
    show(printedAs(Values::overflow));
    Iterator<Integer> iterator = List.of(1).iterator();
    Stream<Integer> stream = Stream.of(2);
    show(List.of(iterator, stream, new FutureTask<>(() -> 3)));
    System.out.println("unused " + iterator.next() + stream.count());
    List<String> changing = new ArrayList<>(List.of("passed"));
    show(changing);
    changing.set(0, "changed");
  }

  @Traced
  static void secrets(String dbPassword, String apiKey, byte[] bytes, char[] chars) {}

  @Traced
  static String getPassword() {
    return "hunter2";
  }

  @Traced
  static void setPassword(String value) {}

  @Traced
  static void show(Object value) {}

  @Traced
  static int inner() {
    return 1;
  }

  private static String overflow() {
    return overflow() + "!";
  }

  private static Object printedAs(Supplier<String> text) {
    return new Object() {
      @Override
      public String toString() {
        System.out.println("toString ran");
        return text.get();
      }
    };
  }
}
