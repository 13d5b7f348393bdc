package com.acme.shop;

import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Prices carts, with the kind of debug statement that nobody remembers to guard. */
final class Pricing {
  private static final Logger log = LogManager.getLogger(Pricing.class);
  private static final int BULK_QUANTITY = 5;

  long totalCents(Cart cart) {
    log.debug("pricing " + describe(cart));
    long total = 0;
    for (Cart.Item item : cart.items()) {
      long cents = item.quantity() * item.unitCents();
      total += item.quantity() >= BULK_QUANTITY ? cents * 9 / 10 : cents;
    }
    return total;
  }

  private static String describe(Cart cart) {
    return cart.items().stream()
        .map(
            item ->
                String.format(
                    "%d x %s at %.2f", item.quantity(), item.product(), item.unitCents() / 100.0))
        .collect(Collectors.joining(", ", cart + ": ", ""));
  }
}
