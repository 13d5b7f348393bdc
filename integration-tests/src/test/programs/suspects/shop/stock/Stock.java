package shop.stock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;

/** Getters, some of which write, wait or read a file. */
public class Stock {
  private long lastAsked;
  private String label;

  public String name() {
    Logger.getLogger("stock").finest("asked");
    return "stock";
  }

  public String label() {
    if (label == null) {
      label = "of " + name();
    }
    return label;
  }

  public long rate() {
    long before = lastAsked;
    lastAsked = System.nanoTime();
    return before;
  }

  public boolean settled() {
    LockSupport.parkNanos(1);
    return true;
  }

  public String source() {
    try {
      return Files.readString(Path.of("source"));
    } catch (IOException e) {
      return "none";
    }
  }
}
