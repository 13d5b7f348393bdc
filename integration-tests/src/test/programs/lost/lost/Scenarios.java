package lost;

/** What the programs print besides their log. */
final class Scenarios {
  private Scenarios() {}

  static void begin(String scenario) {
    System.out.println("--- " + scenario);
  }

  /** An argument that does work, so that its statement gets a guard. */
  static String text(String text) {
    return text;
  }

  /** The argument of a statement that must still be skipped. Shows that it ran. */
  static String nearMiss() {
    System.out.println("eval near miss");
    return "near miss";
  }
}
