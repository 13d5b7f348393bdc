package io.lazylog.it.support;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Two clients that ask for one address on loopback without a pause. */
public final class HttpLoad implements AutoCloseable {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final AtomicLong answered = new AtomicLong();
  private final Set<String> answers = ConcurrentHashMap.newKeySet();
  private final List<Thread> threads;
  private volatile boolean isOver;

  public HttpLoad(int port, String path) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(1))
            .build();
    threads = Stream.generate(() -> new Thread(() -> keepAsking(request))).limit(2).toList();
    threads.forEach(Thread::start);
  }

  public long answered() {
    return answered.get();
  }

  /** Each distinct status with its body, and each distinct failure. */
  public Set<String> answers() {
    return Set.copyOf(answers);
  }

  @Override
  public void close() {
    isOver = true;
    for (Thread thread : threads) {
      Io.get(
          () -> {
            thread.join();
            return null;
          });
    }
  }

  private void keepAsking(HttpRequest request) {
    while (!isOver) {
      try {
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        answers.add(response.statusCode() + " " + response.body());
        answered.incrementAndGet();
      } catch (IOException | InterruptedException e) {
        answers.add(e.toString());
      }
    }
  }
}
