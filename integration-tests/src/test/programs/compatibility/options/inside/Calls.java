package inside;

import io.lazylog.Traced;
import java.util.List;
import java.util.stream.IntStream;

/** For the options of tracing. */
final class Calls {
  private Calls() {}

  static void makeAll() throws InterruptedException {
    chosenByFile();
    ChosenByOption.recover();
    outer();
    words("a", "b", "c", "d", "e", "f", "g", "h");
    text("x".repeat(300));
    elements(IntStream.range(0, 12).boxed().toList());
    nested(List.of(List.of(List.of(List.of(1)))));
    for (int i = 0; i < 200; i++) {
      often();
    }
    fillTheTimeline();
  }

  /** A timeline names each thread, so long names reach its limit in a few calls. */
  private static void fillTheTimeline() throws InterruptedException {
    for (int i = 0; i < 280; i++) {
      Thread thread = new Thread(Calls::unlogged, "t".repeat(250_000));
      thread.start();
      thread.join();
    }
  }

  static void chosenByFile() {}

  @Traced
  static void outer() {
    inner();
  }

  @Traced
  static void inner() {}

  @Traced
  static void words(
      String password,
      String passwd,
      String secret,
      String token,
      String apiKey,
      String credential,
      String authorization,
      String pin) {}

  @Traced
  static void text(String value) {}

  @Traced
  static void elements(Object value) {}

  @Traced
  static void nested(Object value) {}

  @Traced
  static void often() {}

  @Traced(level = Traced.Level.OFF)
  static void unlogged() {}
}
