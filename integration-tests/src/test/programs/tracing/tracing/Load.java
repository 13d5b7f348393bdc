package tracing;

import io.lazylog.Traced;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Traced recursion under strain. The first argument picks the kind. */
public final class Load {
  private Load() {}

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "platform" -> runAll(Executors.newFixedThreadPool(16), 800);
      case "virtual" ->
          runAll(
              (ExecutorService)
                  Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null),
              10_000);
      case "overflow" -> {
        try {
          descend(0, Integer.MAX_VALUE);
        } catch (StackOverflowError e) {
          System.out.println("overflowed");
        }
        descend(1, 1);
      }
      default -> {
        for (int i = 0; i < 20_000; i++) {
          descend(i, 0);
        }
        if (args[0].equals("killed")) {
          die();
        }
      }
    }
  }

  private static void runAll(ExecutorService threads, int tasks) throws InterruptedException {
    IntStream.range(0, tasks).forEach(task -> threads.execute(() -> descend(task, 2)));
    threads.shutdown();
    threads.awaitTermination(4, TimeUnit.MINUTES);
  }

  @Traced
  static int descend(int task, int left) {
    Thread.yield();
    return left == 0 ? task : descend(task, left - 1);
  }

  @Traced
  static void die() {
    Runtime.getRuntime().halt(9);
  }
}
