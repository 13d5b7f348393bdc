package waiting;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.logging.Logger;

/** Answers each line, in Java 8. It loads a class that cannot be linked once Absent is gone. */
public class Main {
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Class.forName("waiting.Main$Unlinkable", false, Main.class.getClassLoader());
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      System.out.println("> " + answer(line));
    }
  }

  static int answer(String line) {
    return line.length();
  }

  static class Absent extends Exception {}

  static class Unlinkable {
    void fail(Logger log) throws Exception {
      log.fine("failing in " + this);
      throw new Absent();
    }
  }
}
