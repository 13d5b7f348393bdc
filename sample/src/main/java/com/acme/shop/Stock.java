package com.acme.shop;

import io.lazylog.DebugOnFailure;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Its DEBUG lines are written only for the reservation that fails. */
final class Stock {
  private static final Logger log = LogManager.getLogger(Stock.class);

  private int onShelf = 5;

  @DebugOnFailure
  void reserve(int wanted) {
    log.debug("{} wanted, {} on the shelf", wanted, onShelf);
    if (wanted > onShelf) {
      log.error("out of stock");
    } else {
      onShelf -= wanted;
    }
  }
}
