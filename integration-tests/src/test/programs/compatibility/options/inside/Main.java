package inside;

/** Gives every option something to change. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    advisable();
    Calls.makeAll();
    Statements.makeAll();
  }

  static void advisable() {}
}
