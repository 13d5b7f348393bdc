package located;

import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import outside.Api;
import outside.Others;

public class OnJul extends Api {
  private final Logger log;

  public OnJul(String name) {
    log = Logger.getLogger(name);
  }

  @Override
  public void all() {
    log.info("trivial");
    log.fine("off");
    Others.log(log);
    if (log.isLoggable(Level.INFO)) {
      log.log(Level.WARNING, "guarded {0} {1}", new Object[] {log.getName(), 2});
    }
    ((Runnable) () -> log.severe("in a lambda")).run();
    give("by reference", log::info);
    log.info(() -> evaluated());
    log.log(Level.INFO, "value {0}", noisy(() -> Others.log(log)));
    plain(noisy(() -> plain("recursive")));
    log.info("filtered");
    Others.log(log);
    try {
      log.info(() -> fail());
    } catch (IllegalStateException e) {
      Others.log(log);
    }
    for (String method : new String[] {"all", "all", "other"}) {
      log.logp(Level.INFO, OnJul.class.getName(), method, "names itself");
      LogRecord record = new LogRecord(Level.INFO, "a record");
      record.setSourceClassName(OnJul.class.getName());
      record.setSourceMethodName(method);
      log.log(record);
    }
  }

  private String evaluated() {
    Others.log(log);
    log.info("while evaluating");
    return "evaluated";
  }

  @Override
  public void plain(Object value) {
    log.log(Level.INFO, "value {0}", new Object[] {value});
  }
}
