package stored;

import io.lazylog.DebugOnFailure;
import io.lazylog.Traced;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Stored beside format 3. */
public class Scoped {
  private static final Logger LOG = LogManager.getLogger("chosen");

  @DebugOnFailure(loggers = "chosen", level = Traced.Level.TRACE, slowMillis = 60_000)
  static void serve(int id) {
    LOG.trace("serving " + id);
    if (id == 2) {
      LOG.error("failed");
    }
  }

  public static void main(String[] args) {
    serve(1);
    serve(2);
  }
}
