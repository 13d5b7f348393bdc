package library;

import java.util.concurrent.Callable;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/**
 * Repeats one load, and prints its result, the milliseconds of the first round, of the best, and of
 * the mean one in the last third. A second argument is a logger whose level changes 100 times a
 * second.
 */
public final class Rounds {
  private static final long NANOS = 10_000_000_000L;

  private Rounds() {}

  public static void main(String[] args) throws Exception {
    long start = System.nanoTime();
    Callable<Long> load = args[0].equals("sql") ? new Ledger() : new Documents();
    long result = load.call();
    long first = System.nanoTime() - start;
    if (args.length > 1) {
      Toggler.start(args[1]);
    }
    long best = first;
    long lateNanos = 0;
    int lateRounds = 0;
    for (long end = System.nanoTime() + NANOS; (start = System.nanoTime()) < end; ) {
      if (load.call() != result) {
        throw new IllegalStateException("the result changed");
      }
      long nanos = System.nanoTime() - start;
      best = Math.min(best, nanos);
      if (end - start < NANOS / 3) {
        lateNanos += nanos;
        lateRounds++;
      }
    }
    System.out.println(
        result + " " + first / 1e6 + " " + best / 1e6 + " " + lateNanos / 1e6 / lateRounds);
  }

  private static final class Toggler {
    static void start(String logger) {
      Thread thread =
          new Thread(
              () -> {
                try {
                  for (boolean on = true; ; on = !on) {
                    Configurator.setLevel(logger, on ? Level.TRACE : Level.INFO);
                    Thread.sleep(10);
                  }
                } catch (InterruptedException e) {
                  Thread.currentThread().interrupt();
                }
              });
      thread.setDaemon(true);
      thread.start();
    }
  }
}
