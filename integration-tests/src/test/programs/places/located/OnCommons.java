package located;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import outside.Api;
import outside.Others;

public class OnCommons extends Api {
  private final Log log;

  public OnCommons(String name) {
    log = LogFactory.getLog(name);
  }

  @Override
  public void all() {
    log.info("trivial");
    log.debug("off");
    Others.log(log);
    if (log.isInfoEnabled()) {
      log.info("guarded " + log.isDebugEnabled());
    }
    ((Runnable) () -> log.fatal("in a lambda")).run();
    give("by reference", log::info);
    log.info(noisy(() -> Others.log(log)));
    plain(noisy(() -> plain("recursive")));
    try {
      log.info(noisy(() -> fail()));
    } catch (IllegalStateException e) {
      Others.log(log);
    }
  }

  @Override
  public void plain(Object value) {
    log.info(value);
  }
}
