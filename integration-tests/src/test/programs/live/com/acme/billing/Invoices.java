package com.acme.billing;

/** Something to trace. */
public final class Invoices {
  private Invoices() {}

  public static int total(int round) {
    return round;
  }
}
