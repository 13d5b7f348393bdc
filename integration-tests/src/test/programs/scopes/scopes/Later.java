package scopes;

import io.lazylog.DebugOnFailure;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

@DebugOnFailure
public class Later {
  static final Logger LOG = LoggerFactory.getLogger(Later.class);

  static CompletableFuture<String> future(int id) {
    LOG.debug("sent {}", id);
    return new CompletableFuture<>();
  }

  static Mono<Integer> mono(AtomicInteger tries) {
    LOG.debug("assembled");
    return Mono.fromCallable(
        () -> {
          LOG.debug("try {}", tries.incrementAndGet());
          return 1 / (tries.get() / 3);
        });
  }

  static CompletableFuture<String> abandoned(String text) {
    LOG.debug(text);
    return new CompletableFuture<>();
  }

  public static class Caller {
    public static void main(String[] args) throws Exception {
      // Together these hold more than the JVM's limit, unless that is given back.
      for (int i = 0; i < 100; i++) {
        abandoned("x".repeat(100_000));
      }
      for (int i = 0; i < 3; i++) {
        System.gc();
        Thread.sleep(50);
      }
      CompletableFuture<String> good = future(1);
      CompletableFuture<String> bad = future(2);
      LOG.debug("outside");
      Thread other = new Thread(() -> bad.completeExceptionally(new Exception("late")), "other");
      other.start();
      other.join();
      good.complete("fine");
      mono(new AtomicInteger()).retry().doOnNext(value -> LOG.debug("downstream")).block();
    }
  }
}
