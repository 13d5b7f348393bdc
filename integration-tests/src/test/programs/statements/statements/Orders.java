package statements;

import org.apache.logging.log4j.LogManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Orders {
  static final Logger SLF4J = LoggerFactory.getLogger(Orders.class);
  static final org.apache.logging.log4j.Logger LOG4J = LogManager.getLogger(Orders.class);
  static final org.apache.log4j.Logger LOG4J1 = org.apache.log4j.Logger.getLogger(Orders.class);
  static final org.jboss.logging.Logger JBOSS = org.jboss.logging.Logger.getLogger(Orders.class);

  static void serve(int id) throws InterruptedException {
    guarded(id);
    audited(id);
    SLF4J.debug("card {} with password {}", new Card(), "hunter2");
    SLF4J.trace("too fine");
    SLF4J.debug(
        "retry", new IllegalStateException("busy", new ArithmeticException("token=hunter2")));
    SLF4J.atDebug().addArgument(id).log("fluent {}");
    LOG4J.debug("supplied {}", () -> complain(id));
    LOG4J1.debug("old " + id);
    JBOSS.debugf("jboss %d", id);
    conclude(id);
    Thread other =
        new Thread(
            () -> {
              if (SLF4J.isDebugEnabled()) {
                System.out.println("another thread sees DEBUG");
              }
            });
    other.start();
    other.join();
  }

  static void conclude(int id) {
    if (SLF4J.isDebugEnabled()) {
      SLF4J.debug("served {} in detail", id);
    } else {
      SLF4J.info("served {}", id);
    }
    if (JBOSS.isDebugEnabled()) {
      JBOSS.warn("only for debugging");
    }
  }

  static void audited(int id) {
    if (SLF4J.isDebugEnabled()) {
      complain(id);
    }
  }

  static int complain(int id) {
    SLF4J.warn("odd {}", id);
    return id;
  }

  static void guarded(int id) {
    if (SLF4J.isDebugEnabled()) {
      SLF4J.debug("by hand {}", id);
    }
    SLF4J.debug("by the agent " + id);
  }
}
