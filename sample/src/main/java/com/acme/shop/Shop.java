package com.acme.shop;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Prices a day's carts, pays for one, and runs out of stock. With {@code --stay-open}, it goes on
 * pricing.
 */
public final class Shop {
  private static final Logger log = LogManager.getLogger(Shop.class);
  private static final List<String> PRODUCTS = List.of("tea", "rye bread", "olives", "soap");
  private static final int CARTS = 50_000;

  private Shop() {}

  public static void main(String[] args) {
    List<Cart> carts = IntStream.rangeClosed(1, CARTS).mapToObj(Shop::cart).toList();
    Pricing pricing = new Pricing();
    long start = System.nanoTime();
    long revenue = carts.stream().mapToLong(pricing::totalCents).sum();
    long millis = (System.nanoTime() - start) / 1_000_000;
    log.info("priced {} carts, worth {} cents, in {} ms", carts.size(), revenue, millis);

    String receipt = new Checkout().pay(carts.get(0), List.of("4000-0002", "4242-4242"));
    log.info("paid: {}", receipt);

    Stock stock = new Stock();
    stock.reserve(3);
    stock.reserve(4);

    while (List.of(args).contains("--stay-open")) {
      carts.forEach(pricing::totalCents);
    }
  }

  private static Cart cart(int id) {
    return new Cart(
        id,
        PRODUCTS.stream()
            .map(
                product ->
                    new Cart.Item(product, 1 + (id + product.length()) % 6, 75L * product.length()))
            .toList());
  }
}
