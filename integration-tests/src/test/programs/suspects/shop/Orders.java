package shop;

import java.util.logging.Logger;
import shop.stock.Stock;

/** Statements whose arguments do more and less than they seem to. */
public final class Orders {
  private static final Logger LOG = Logger.getLogger("shop");

  private Orders() {}

  public static void main(String[] args) {
    Stock stock = new Stock();
    LOG.info("rate " + stock.rate());
    LOG.fine("name " + stock.name() + " rate " + stock.rate() + " source " + stock.source());
    LOG.fine("settled " + stock.settled());
    LOG.fine("name " + stock.name() + " label " + stock.label());
    Diary diary = note -> {};
    diary.debug("first " + stock);
    diary.debug("second " + stock);
  }

  interface Diary {
    void debug(String note);
  }
}
