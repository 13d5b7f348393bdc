package levels;

import java.util.concurrent.Callable;

/** Changes a level while another thread runs compiled code that has only ever seen it off. */
public final class HotLoop implements Runnable {
  private static final int CALLS_UNTIL_COMPILED = 5_000_000;

  private final Subject subject;
  private volatile boolean changed;
  private volatile boolean isHot;

  /** A traced method with a guarded statement. */
  public interface Subject {
    void call(boolean changed);
  }

  private HotLoop(Subject subject) {
    this.subject = subject;
  }

  /** Each way gets a copy of the subject's class, so that none finds its sites worn by another. */
  static void around(String way, Class<? extends Subject> type, Callable<?> change)
      throws Exception {
    System.out.println("--- " + way);
    HotLoop loop = new HotLoop((Subject) new Copier().copy(type).getConstructor().newInstance());
    Thread thread = new Thread(loop);
    thread.start();
    while (!loop.isHot) {
      Thread.sleep(10);
    }
    change.call();
    loop.changed = true;
    thread.join();
  }

  @Override
  public void run() {
    boolean last;
    long calls = 0;
    do {
      last = changed;
      subject.call(last);
      if (++calls == CALLS_UNTIL_COMPILED) {
        isHot = true;
      }
    } while (!last);
  }

  private static final class Copier extends ClassLoader {
    Class<?> copy(Class<?> type) throws Exception {
      byte[] bytes =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")
              .readAllBytes();
      return defineClass(type.getName(), bytes, 0, bytes.length);
    }
  }
}
