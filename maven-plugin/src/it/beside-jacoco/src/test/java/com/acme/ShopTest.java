package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ShopTest {
  @Test
  void theArgumentIsAsExpected() {
    assertEquals(System.getProperty("expected"), Shop.sell());
  }
}
