package io.lazylog.runtime.library.log4j2.bridge;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.SimpleMessage;
import org.jspecify.annotations.Nullable;

/**
 * Sends tasks through the queue of asynchronous loggers, to run at the root's gate. Nothing else
 * keeps their order with the events, which reach a gate only on that queue's thread.
 */
final class Errands {
  private final LoggerContext context;

  private Errands(LoggerContext context) {
    this.context = context;
  }

  /** Null unless all loggers are asynchronous. Their types need a library that may be absent. */
  static @Nullable Errands of(LoggerContext context) {
    return context.getClass().getName().endsWith(".AsyncLoggerContext")
        ? new Errands(context)
        : null;
  }

  /** Returns whether it was one. */
  static boolean runIfErrand(Message message) {
    if (message instanceof Errand) {
      ((Errand) message).task.run();
    }
    return message instanceof Errand;
  }

  /** Half of the queue is left to the program, since a full one makes it wait or lose events. */
  boolean send(Runnable task) {
    boolean hasRoom = Log4jQueues.freeShareOfRing(context) > 0.5;
    if (hasRoom) {
      context.getRootLogger().logMessage(null, Level.TRACE, null, new Errand(task), null);
    }
    return hasRoom;
  }

  boolean isDrained() {
    return !(Log4jQueues.freeShareOfRing(context) < 1);
  }

  private static final class Errand extends SimpleMessage {
    private static final long serialVersionUID = 1;

    final transient Runnable task;

    Errand(Runnable task) {
      super("lazylog: logging was reconfigured while events were held");
      this.task = task;
    }
  }
}
