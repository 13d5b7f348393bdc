package tracing;

import io.lazylog.Traced;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.logging.log4j.ThreadContext;

/** Methods that return before their work is done. */
public final class Stages {
  private Stages() {}

  public static void main(String[] args) throws InterruptedException {
    ThreadContext.put("lazylog.depth", "mine");
    CompletableFuture<String> later = new CompletableFuture<>();
    System.out.println("same " + (fetch(later) == later));
    Thread.sleep(50);
    later.complete("value");
    CompletableFuture<String> failing = new CompletableFuture<>();
    fetch(failing.thenApply(String::trim));
    failing.completeExceptionally(new IOException("lost"));
    fetch(CompletableFuture.completedFuture("ready"));
    System.out.println("context " + ThreadContext.getContext());
  }

  @Traced(args = false)
  static CompletionStage<String> fetch(CompletableFuture<String> stage) {
    return stage;
  }
}
