package outside;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import located.OnCommons;
import located.OnJul;
import located.OnLog4j;
import located.OnSlf4j;

/** Runs each API's statements on the loggers that it is given, and prints what they allocate. */
public class Main {
  private static final int CALLS = 40;

  public static void main(String[] names) throws Exception {
    Class.forName(System.getProperty("setUp", "java.lang.Object"));
    List<Function<String, Api>> apis =
        Arrays.asList(OnLog4j::new, OnSlf4j::new, OnCommons::new, OnJul::new);
    for (Function<String, Api> kind : apis) {
      for (String name : names) {
        run(kind.apply(name), name);
      }
    }
    // Log4j's builders lose their location once SLF4J has used one on this thread.
    new OnLog4j(names[0]).all();
    Runnable end = (Runnable) System.getProperties().get("end");
    if (end != null) {
      end.run();
    }
  }

  private static void run(Api api, String name) {
    // The first round walks, and only the later ones use what it found.
    for (int round = 0; round < 3; round++) {
      api.all();
    }
    String kind = "bytes " + name + " " + api.getClass().getSimpleName();
    System.out.println(kind + ".plain " + beneath(60, () -> api.plain("x")));
    System.out.println(kind + ".fluent " + beneath(60, () -> api.fluent("x")));
  }

  private static long beneath(int frames, Runnable statement) {
    if (frames > 0) {
      return beneath(frames - 1, statement);
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getThreadAllocatedBytes(Thread.currentThread().getId());
      for (int i = 0; i < CALLS; i++) {
        statement.run();
      }
      least =
          Math.min(least, threads.getThreadAllocatedBytes(Thread.currentThread().getId()) - before);
    }
    return least / CALLS;
  }
}
