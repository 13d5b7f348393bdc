package stored;

import io.lazylog.Traced;
import org.apache.logging.log4j.LogManager;

class Legacy {
  @Traced
  static void run(int times) {
    LogManager.getLogger("legacy").debug(Main.work("legacy"));
  }
}
