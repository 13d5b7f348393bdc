package com.acme;

import io.lazylog.agent.profile.samples.Frame;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;

/** Takes a real stack wherever a sampler might, so that a test knows what each sample is in. */
public final class Examples {
  public static final List<List<Frame>> STACKS = new ArrayList<>();

  private static final Logger off = loggerAt(Level.INFO);
  private static final Logger on = loggerAt(Level.FINE);
  private static int tickets;

  private Examples() {}

  private static Logger loggerAt(Level level) {
    Logger logger = Logger.getAnonymousLogger();
    logger.setUseParentHandlers(false);
    logger.setLevel(level);
    StreamHandler handler =
        new StreamHandler(
            OutputStream.nullOutputStream(),
            new Formatter() {
              @Override
              public String format(LogRecord event) {
                return event.getMessage().contains("unseen") ? "" : sample();
              }
            });
    handler.setLevel(Level.ALL);
    logger.addHandler(handler);
    return logger;
  }

  private static String sample() {
    List<Frame> frames = new ArrayList<>();
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            all -> all.takeWhile(frame -> !frame.getClassName().endsWith("ExampleStacks")).toList())
        .forEach(
            frame ->
                frames.add(
                    0,
                    new Frame(
                        frame.getClassName().replace('.', '/'),
                        frame.getMethodName(),
                        frame.getDescriptor(),
                        frame.getByteCodeIndex(),
                        frame.getLineNumber())));
    STACKS.add(frames);
    return "";
  }

  public static void sharedLine() {
    loggerFor(sample() + sample()).fine("a" + text());
  }

  public static void sameCallOnLine() {
    loggerFor(text()).fine("a" + text());
  }

  public static void severalLines() {
    off.log(
        Level.FINE,
        "a statement whose argument has a line of its own, far from the line of its call: {0}",
        text());
  }

  public static void inLambda() {
    List.of(1).forEach(each -> off.fine(each + text()));
  }

  public static void earlierText() {
    String message = "a" + off.getName();
    off.fine(message + text());
  }

  public static void kept() {
    off.fine(tickets++ + text());
  }

  public static void skippableInKept() {
    off.fine(tickets++ + inner());
  }

  public static void skippableInWritten() {
    off.info("unseen" + inner());
  }

  public static void writtenInSkippable() {
    off.fine("a" + announce());
  }

  public static void atInfo() {
    off.info("unseen" + text());
  }

  public static void seenWritten() {
    on.fine("a" + text());
  }

  public static void sameLogger() {
    on.fine("unseen" + text());
  }

  public static void finerOnSameLogger() {
    on.finest("a" + text());
  }

  public static void guarded() {
    if (on.isLoggable(Level.FINE)) {
      on.fine("unseen" + text());
    }
  }

  public static void supplied() {
    on.fine(() -> "unseen" + text());
  }

  public static void unknownLogger() {
    new AuditLog().debug("a" + text());
  }

  private static String inner() {
    off.finer("a" + text());
    return "";
  }

  private static String announce() {
    off.info("a");
    return "";
  }

  private static String text() {
    return sample();
  }

  private static Logger loggerFor(String unused) {
    return off;
  }

  /** It takes a lock before it tests anything. */
  static final class AuditLog {
    private boolean isOn;

    synchronized void debug(String message) {
      if (isOn) {
        off.info(message);
      }
    }
  }
}
