package com.acme.shop;

import com.acme.shop.payment.Cards;
import io.lazylog.Redact;
import io.lazylog.Traced;
import java.util.List;

/** Traced through its annotation. */
final class Checkout {
  private final Pricing pricing = new Pricing();
  private final Cards cards = new Cards();

  @Traced
  String pay(Cart cart, @Redact List<String> cardNumbers) {
    long cents = pricing.totalCents(cart);
    for (String number : cardNumbers) {
      try {
        return cards.charge(number, cents);
      } catch (IllegalStateException declined) {
        // The customer may have another card.
      }
    }
    return "unpaid";
  }
}
