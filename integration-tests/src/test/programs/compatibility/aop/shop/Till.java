package shop;

import io.lazylog.Traced;

/** A match and a near miss for each line of the stored aop.xml. */
public final class Till {
  public static void main(String[] args) {
    Till till = new Till();
    till.sell(1);
    till.refund(2);
    till.annotated();
    new TillLegacy().sell();
    System.out.println("done");
  }

  public void sell(int cents) {
    book(cents);
  }

  void refund(int cents) {
    book(-cents);
  }

  private void book(int cents) {}

  @Traced
  private void annotated() {}
}
