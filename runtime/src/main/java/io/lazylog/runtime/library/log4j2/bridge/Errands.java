package io.lazylog.runtime.library.log4j2.bridge;

import java.lang.reflect.Method;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.jmx.RingBufferAdminMBean;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.SimpleMessage;
import org.jspecify.annotations.Nullable;

/**
 * Sends tasks through the queue of asynchronous loggers, to run at the root's gate. Nothing else
 * keeps their order with the events, which reach a gate only on that queue's thread.
 */
final class Errands {
  private final LoggerContext context;
  private final Method admin;

  private Errands(LoggerContext context, Method admin) {
    this.context = context;
    this.admin = admin;
  }

  /** Null unless all loggers are asynchronous. Their types need a library that may be absent. */
  static @Nullable Errands of(LoggerContext context) {
    try {
      return new Errands(context, context.getClass().getMethod("createRingBufferAdmin"));
    } catch (NoSuchMethodException | LinkageError isSynchronous) {
      return null;
    }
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
    boolean hasRoom = freeShare() > 0.5;
    if (hasRoom) {
      context.getRootLogger().logMessage(null, Level.TRACE, null, new Errand(task), null);
    }
    return hasRoom;
  }

  boolean isDrained() {
    return !(freeShare() < 1);
  }

  /** Not a number once the queue has stopped. */
  private double freeShare() {
    try {
      RingBufferAdminMBean ring = (RingBufferAdminMBean) admin.invoke(context);
      return (double) ring.getRemainingCapacity() / ring.getBufferSize();
    } catch (ReflectiveOperationException stopped) {
      return Double.NaN;
    }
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
