package facades;

import java.util.function.Consumer;

/** Runs a statement with its level off, on, and off again, often enough for its guard to settle. */
final class Phases {
  static final Object COSTLY =
      new Object() {
        @Override
        public String toString() {
          evaluations++;
          return "text";
        }
      };

  private static int evaluations;

  private Phases() {}

  static void run(String name, Consumer<Boolean> switchLevel, Runnable statement) {
    System.out.println("--- " + name);
    int whileOff = 0;
    for (int round = 0; round < 2; round++) {
      switchLevel.accept(false);
      evaluations = 0;
      for (int i = 0; i < 150; i++) {
        statement.run();
      }
      whileOff += evaluations;
      switchLevel.accept(true);
      for (int i = 0; i < 40; i++) {
        statement.run();
      }
    }
    switchLevel.accept(false);
    System.out.println("eval " + name + " " + whileOff);
  }
}
