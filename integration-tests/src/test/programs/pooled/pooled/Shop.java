package pooled;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.pool.Pool;
import reactor.pool.PoolBuilder;

/**
 * Requests share one connection, so each goes on in the thread that the one before has freed it.
 */
class Shop {
  static final Logger LOG = LoggerFactory.getLogger(Shop.class);
  static final Pool<String> POOL =
      PoolBuilder.from(Mono.just("connection")).sizeBetween(0, 1).buildPool();

  static Mono<Integer> total(int id) {
    Callable<Integer> query =
        () -> {
          LOG.debug("select {}", id);
          return id;
        };
    return POOL.withPoolable(
            connection -> {
              LOG.debug("connected {}", id);
              return Mono.delay(Duration.ofMillis(30))
                  .then(Mono.fromCallable(query).subscribeOn(Schedulers.boundedElastic()));
            })
        .single()
        .map(value -> 12 / (value - 2))
        .onErrorReturn(0)
        .doOnNext(sum -> LOG.debug("sum {} for {}", sum, id))
        .map(sum -> sum / (id - 3) > 100 ? 0 : sum);
  }
}
