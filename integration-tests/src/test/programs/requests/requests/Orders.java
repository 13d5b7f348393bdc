package requests;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

class Orders {
  static final Logger LOG = LoggerFactory.getLogger(Orders.class);
  static final Logger OTHER = LoggerFactory.getLogger("requestsElsewhere");
  static final org.apache.logging.log4j.Logger LOG4J = LogManager.getLogger(Orders.class);
  static final org.apache.log4j.Logger LOG4J1 = org.apache.log4j.Logger.getLogger(Orders.class);
  static final org.jboss.logging.Logger JBOSS = org.jboss.logging.Logger.getLogger(Orders.class);
  static final org.apache.commons.logging.Log COMMONS =
      org.apache.commons.logging.LogFactory.getLog(Orders.class);

  static void serve(int id, String password) {
    LOG.info("begin {}", id);
    List<String> cart = new ArrayList<>(List.of("tea"));
    int[] sizes = {id};
    MDC.put("step", "load");
    LOG.debug("cart {} {} for {}", cart, sizes, id);
    LOG.debug("built " + id + cart);
    LOG.debug("plain");
    LOG.debug("escaped \\{} {}", id);
    LOG.debug("retry {}", id, new IllegalStateException("busy"));
    LOG.atDebug().addArgument(cart).log("fluent {}");
    LOG.trace("too fine " + id);
    OTHER.debug("not chosen " + id);
    MDC.put("step", "price");
    LOG4J.debug("supplied {}", () -> cart);
    LOG4J.debug(() -> "whole " + id);
    LOG4J.debug(cart);
    LOG4J.printf(org.apache.logging.log4j.Level.DEBUG, "printed %s", cart);
    LOG4J.atDebug().log("builder {}", cart);
    LOG4J1.debug("old " + id, new IllegalArgumentException("odd"));
    JBOSS.debugf("jboss %s", cart);
    COMMONS.debug("commons " + id, new ArithmeticException("zero"));
    if (LOG.isDebugEnabled()) {
      LOG.debug("guarded " + id);
      audit(id);
    }
    cart.clear();
    sizes[0] = -1;
    MDC.remove("step");
    if (id % 4 == 1) {
      OTHER.error("declined {}", id);
    } else if (id % 4 == 2) {
      JBOSS.errorf("declined %d", id);
    } else if (id % 4 == 3) {
      throw new IllegalStateException("broken");
    }
    LOG.debug("after {}", id);
    JBOSS.debugf("after %d too", id);
    LOG.info("end {}", id);
  }

  static void audit(int id) {
    OTHER.warn("audited {}", id);
  }
}
