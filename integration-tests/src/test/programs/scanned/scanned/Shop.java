package scanned;

import io.lazylog.Traced;
import java.util.Iterator;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** One statement of each verdict. Its initialiser shows whether it was run. */
final class Shop {
  static {
    System.exit(42);
  }

  @Traced
  void sell(Logger log, Iterator<String> items, Supplier<String> note) {
    log.debug("plain " + log);
    log.trace("review " + note.get());
    log.info("kept " + items.next());
    log.warn("trivial {}", items);
    if (log.isDebugEnabled()) {
      log.debug("guarded " + items);
    }
  }
}
