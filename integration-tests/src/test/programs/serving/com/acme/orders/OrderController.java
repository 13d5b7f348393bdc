package com.acme.orders;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class OrderController {
  private final Prices prices = new Prices();

  @GetMapping("/orders/{id}")
  public String order(@PathVariable("id") int id, @RequestParam("token") String token) {
    return "order " + id + " costs " + prices.of(id);
  }
}
