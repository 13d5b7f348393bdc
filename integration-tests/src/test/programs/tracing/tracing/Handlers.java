package tracing;

import io.lazylog.Traced;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;

/** Handlers that are no catch blocks, in Java 8. */
public final class Handlers {
  private static final IllegalStateException FAILURE = new IllegalStateException("body");

  private Handlers() {}

  public static void main(String[] args) {
    StackTraceElement[] before = FAILURE.getStackTrace();
    try {
      generated();
    } catch (Exception e) {
      System.out.println(
          "same "
              + (e == FAILURE)
              + " "
              + Arrays.equals(before, e.getStackTrace())
              + " "
              + e.getSuppressed().length);
    }
    written();
  }

  @Traced
  static void generated() throws IOException {
    try (Closeable quiet = new StringReader("");
        Closeable failing =
            () -> {
              throw new IOException("close");
            }) {
      synchronized (FAILURE) {
        try {
          if (quiet != failing) {
            throw FAILURE;
          }
        } finally {
          System.out.println("finally");
        }
      }
    }
  }

  @Traced
  static void written() {
    try (Closeable quiet = new StringReader("")) {
      throw new IOException("written " + (quiet != null));
    } catch (Throwable t) {
      System.out.println("caught");
    }
  }
}
