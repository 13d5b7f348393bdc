package com.acme;

import com.acme.service.Orders;
import java.util.Arrays;
import org.slf4j.LoggerFactory;

/** Calls the service, and shows whether deferral works if asked to. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0) {
      LoggerFactory.getLogger("silent").trace("value " + work());
    }
    Orders orders = new Orders();
    System.out.println(orders + " " + orders.total(1, 2));
    try {
      orders.total(Integer.MAX_VALUE, 1);
    } catch (ArithmeticException e) {
      System.out.println("stack " + Arrays.toString(e.getStackTrace()));
    }
  }

  private static int work() {
    System.out.println("eval");
    return 1;
  }
}
