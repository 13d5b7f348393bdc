package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.capture.QueueRoom;
import io.lazylog.runtime.support.EventLoops;
import java.util.stream.Stream;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AsyncAppender;
import org.apache.logging.log4j.core.async.AsyncQueueFullPolicyFactory;
import org.apache.logging.log4j.core.async.DefaultAsyncQueueFullPolicy;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.jmx.RingBufferAdminMBean;

/** The asynchronous queues that a logger's events come to. */
final class Log4jQueues {
  private static final boolean HAS_USUAL_POLICY =
      AsyncQueueFullPolicyFactory.create().getClass() == DefaultAsyncQueueFullPolicy.class;

  private Log4jQueues() {}

  /** By name, since its type needs a library that may be absent. */
  static boolean isAsynchronous(LoggerConfig config) {
    return config.getClass().getName().contains(".AsyncLoggerConfig");
  }

  static boolean awaitRoom(Logger logger) {
    for (LoggerConfig at = logger.get(); at != null; at = at.isAdditive() ? at.getParent() : null) {
      LoggerConfig config = at;
      if (isAsynchronous(config) && !QueueRoom.await(() -> freeShareOfRing(config, ""))) {
        return false;
      }
      for (Appender appender : config.getAppenders().values()) {
        if (appender instanceof AsyncAppender && !onlyWaits((AsyncAppender) appender)) {
          AsyncAppender queue = (AsyncAppender) appender;
          if (!QueueRoom.await(
              () -> (double) queue.getQueueRemainingCapacity() / queue.getQueueCapacity())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** With a full queue it loses nothing, and the thread waits as it would with the level on. */
  private static boolean onlyWaits(AsyncAppender appender) {
    return appender.isBlocking() && HAS_USUAL_POLICY && !EventLoops.isCurrent();
  }

  /** Of an asynchronous context or configuration. Not a number once its queue has stopped. */
  static double freeShareOfRing(Object owner, Object... arguments) {
    try {
      Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      RingBufferAdminMBean ring =
          (RingBufferAdminMBean)
              owner.getClass().getMethod("createRingBufferAdmin", types).invoke(owner, arguments);
      return (double) ring.getRemainingCapacity() / ring.getBufferSize();
    } catch (ReflectiveOperationException stopped) {
      return Double.NaN;
    }
  }
}
