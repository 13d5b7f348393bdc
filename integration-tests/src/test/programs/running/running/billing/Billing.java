package running.billing;

public class Billing {
  public int charge(String customer, String password, int millis) {
    return book(millis) + 1;
  }

  private int book(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("declined");
    }
    try {
      if (millis > 0) {
        Thread.sleep(millis);
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return millis;
  }
}
