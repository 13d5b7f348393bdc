package com.acme.service;

import io.lazylog.Traced;
import java.io.IOException;

/** Nested calls, a caught exception and an escaping one. Tests also compile it without @Traced. */
@Traced
public class Orders {
  public int total(int count, long price) {
    return add(count, (int) price) + fallback();
  }

  private static int add(int a, int b) {
    return Math.addExact(a, b);
  }

  int fallback() {
    try {
      open();
      return 1;
    } catch (IOException | IllegalStateException e) {
      return 0;
    }
  }

  void open() throws IOException {
    throw new IOException("closed");
  }

  @Override
  public String toString() {
    return "orders";
  }
}
