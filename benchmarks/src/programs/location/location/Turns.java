package location;

import com.sun.management.ThreadMXBean;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Times variants of one statement in short turns, so that the machine's drift hits all alike. Each
 * has its own copy of the libraries, and so its own profile in the JIT. Takes the libraries, and
 * each variant as {@code CLASS=DIRECTORY}. Prints the median nanoseconds and bytes of each.
 */
public class Turns {
  private static final int FRAMES = 100;
  private static final int TURNS = 100;
  private static final int WARM_UP = 200;
  private static final long TURN_NANOS = 5_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  public static void main(String[] args) throws Exception {
    List<Variant> variants = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      variants.add(new Variant(args[i].split("="), args[0]));
    }
    for (int turn = -WARM_UP; turn < TURNS; turn++) {
      for (Variant variant : variants) {
        variant.take(Math.max(0, turn));
      }
    }
    for (Variant variant : variants) {
      System.out.print(median(variant.nanos) + " " + median(variant.bytes) + " ");
    }
    System.out.println();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void beneath(int frames, IntConsumer statements, int count) {
    if (frames == 0) {
      statements.accept(count);
    } else {
      beneath(frames - 1, statements, count);
    }
  }

  private static class Variant {
    final double[] nanos = new double[TURNS];
    final double[] bytes = new double[TURNS];
    private final IntConsumer statements;
    private final RandomAccessFile log;
    private int count = 100;

    Variant(String[] classAndDirectory, String libraries) throws Exception {
      List<URL> urls = new ArrayList<>();
      for (String entry : (classAndDirectory[1] + ":" + libraries).split(":")) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new));
      Thread.currentThread().setContextClassLoader(loader);
      String file = Path.of(classAndDirectory[1]).getFileName() + ".log";
      System.setProperty("file", file);
      statements =
          (IntConsumer) loader.loadClass(classAndDirectory[0]).getConstructor().newInstance();
      log = new RandomAccessFile(file, "rw");
    }

    void take(int turn) throws Exception {
      long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      beneath(FRAMES, statements, count);
      nanos[turn] = (System.nanoTime() - start) / (double) count;
      bytes[turn] = (THREADS.getCurrentThreadAllocatedBytes() - bytesBefore) / (double) count;
      count = (int) Math.max(100, Math.min(2.0 * count, Math.min(1e7, TURN_NANOS / nanos[turn])));
      log.setLength(0);
    }
  }
}
