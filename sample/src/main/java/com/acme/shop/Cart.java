package com.acme.shop;

import java.util.List;

/** What a customer is about to buy. */
record Cart(int id, List<Item> items) {
  record Item(String product, int quantity, long unitCents) {}

  @Override
  public String toString() {
    return "cart #" + id;
  }
}
