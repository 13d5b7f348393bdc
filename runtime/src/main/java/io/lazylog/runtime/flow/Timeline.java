package io.lazylog.runtime.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Writes calls in Chrome's Trace Event format. Each event goes straight to the file together with a
 * new closing bracket, so the file is whole whenever the JVM is killed.
 */
public final class Timeline {
  private static final String CLOSING = "\n]\n";

  // Not a channel: an interrupted thread would close that for everyone.
  private final RandomAccessFile file;
  private final long maxBytes;
  private final long origin = System.nanoTime();
  private final ReentrantLock lock = new ReentrantLock();
  private final ThreadLocal<Boolean> threadIsNamed = new ThreadLocal<>();
  private long end;
  private long reservedForEnds;
  private volatile boolean full;

  /** Creates or empties the file. */
  public Timeline(File target, long maxBytes) throws IOException {
    this.maxBytes = maxBytes;
    file = new RandomAccessFile(target, "rw");
    file.setLength(0);
    write(
        bytes(
            "[\n{\"ph\":\"M\",\"pid\":1,\"name\":\"process_name\",\"args\":{\"name\":\"java\"}}"));
  }

  boolean isRecording() {
    return !full;
  }

  /** Returns whether the call was recorded, and so needs an {@link #end}. */
  boolean begin(String jsonName) {
    String events = event("B", jsonName);
    if (threadIsNamed.get() == null) {
      threadIsNamed.set(true);
      events =
          head("M", "\"thread_name\"")
              + ",\"args\":{\"name\":"
              + Text.json(Thread.currentThread().getName())
              + "}}"
              + events;
    }
    byte[] bytes = bytes(events);
    lock.lock();
    try {
      if (!full && end + bytes.length + reservedForEnds + endSize(jsonName) > maxBytes) {
        stop("it has reached its size limit; timelineMaxMb raises that");
      }
      if (full) {
        return false;
      }
      reservedForEnds += endSize(jsonName);
      return tryWrite(bytes);
    } finally {
      lock.unlock();
    }
  }

  void end(String jsonName) {
    byte[] bytes = bytes(event("E", jsonName));
    lock.lock();
    try {
      reservedForEnds -= endSize(jsonName);
      tryWrite(bytes);
    } finally {
      lock.unlock();
    }
  }

  /** An upper bound: at most three bytes a character, and the fixed fields. */
  private static int endSize(String jsonName) {
    return 3 * jsonName.length() + 96;
  }

  private String event(String phase, String jsonName) {
    return head(phase, jsonName) + ",\"ts\":" + Text.thousandths(System.nanoTime() - origin) + "}";
  }

  private static String head(String phase, String jsonName) {
    return ",\n{\"ph\":\""
        + phase
        + "\",\"pid\":1,\"tid\":"
        + Thread.currentThread().getId()
        + ",\"name\":"
        + jsonName;
  }

  private static byte[] bytes(String events) {
    return (events + CLOSING).getBytes(UTF_8);
  }

  private boolean tryWrite(byte[] bytes) {
    try {
      write(bytes);
      return true;
    } catch (IOException e) {
      stop(e.toString());
      return false;
    }
  }

  private void write(byte[] bytes) throws IOException {
    file.seek(end);
    file.write(bytes);
    end += bytes.length - CLOSING.length();
  }

  private void stop(String why) {
    full = true;
    Console.sayOnce("the timeline records no further calls: " + why);
  }
}
