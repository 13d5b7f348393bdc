package requests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;

/** 64 threads serve four requests each: one ends well, and three fail in different ways. */
public class Main {
  public static void main(String[] args) throws Exception {
    Orders.LOG.info("start");
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      int first = 4 * i;
      threads.add(new Thread(() -> serveFrom(first), "worker-" + i));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    if (args[0].equals("log4j")) {
      Configurator.shutdown(LoggerContext.getContext(false), 1, TimeUnit.MINUTES);
    } else {
      Object context = org.slf4j.LoggerFactory.getILoggerFactory();
      context.getClass().getMethod("stop").invoke(context);
    }
  }

  private static void serveFrom(int first) {
    for (int id = first; id < first + 4; id++) {
      org.slf4j.MDC.put("request", "r" + id);
      try {
        Orders.serve(id, "hunter2");
      } catch (IllegalStateException expected) {
        // Its own lines tell.
      }
      org.slf4j.MDC.put("request", "between");
      Orders.LOG.debug("outside " + id);
      Orders.JBOSS.debugf("outside %d", id);
    }
  }
}
