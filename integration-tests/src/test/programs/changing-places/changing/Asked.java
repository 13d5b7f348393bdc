package changing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Scanner;

/** Answers each line with the bytes that one statement allocates. */
public class Asked {
  public static void main(String[] args) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Scanner input = new Scanner(System.in); input.hasNextLine(); input.nextLine()) {
      long least = Long.MAX_VALUE;
      for (int i = 0; i < 10; i++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        Statements.onLog4j("text");
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      System.out.println("> " + least);
    }
  }
}
