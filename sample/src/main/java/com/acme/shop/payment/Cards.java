package com.acme.shop.payment;

/** Traced through the pointcut in aop.xml. */
public final class Cards {
  private int receipts;

  /** Returns the receipt's number. */
  public String charge(String cardToken, long cents) {
    if (cardToken.endsWith("0002")) {
      throw new IllegalStateException("declined");
    }
    receipts++;
    return "receipt-" + receipts;
  }
}
