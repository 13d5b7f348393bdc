package locks;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** No thread ever holds two locks. */
public class Main {
  static class Account {
    synchronized int balance() {
      return 1;
    }

    @Override
    public String toString() {
      return "account " + balance();
    }
  }

  static class Guarded {
    final Lock lock = new ReentrantLock();

    String with(Runnable work) {
      lock.lock();
      try {
        work.run();
        return "guarded";
      } finally {
        lock.unlock();
      }
    }

    @Override
    public String toString() {
      return with(() -> {});
    }
  }

  static void meet(Object other) {}

  public static void main(String[] args) throws InterruptedException {
    List<Object> ones = values();
    List<Object> others = values();
    meet(ones);
    for (int i = 0; i < ones.size(); i++) {
      Phaser both = new Phaser(2);
      Thread first = holding(ones.get(i), others.get(i), both);
      holding(others.get(i), ones.get(i), both).join();
      first.join();
    }
    System.out.println("done");
  }

  private static List<Object> values() {
    return List.of(
        new Account(),
        new Guarded(),
        new Vector<>(List.of(1)),
        Collections.synchronizedMap(new HashMap<>(Map.of("k", 1))),
        new StringBuffer("text"));
  }

  private static Thread holding(Object own, Object other, Phaser both) {
    Runnable work =
        () -> {
          both.arriveAndAwaitAdvance();
          meet(other);
          both.arriveAndAwaitAdvance();
        };
    Thread thread =
        new Thread(
            () -> {
              if (own instanceof Guarded guarded) {
                guarded.with(work);
              } else {
                synchronized (own) {
                  work.run();
                }
              }
            });
    thread.start();
    return thread;
  }
}
