package inside;

/** Has no annotation, so the options give its levels. */
final class ChosenByOption {
  private ChosenByOption() {}

  static void recover() {
    try {
      fail();
    } catch (IllegalStateException e) {
      System.out.println("recovered");
    }
  }

  static void fail() {
    throw new IllegalStateException("no");
  }
}
