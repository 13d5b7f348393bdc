package changing;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.MemoryHandler;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

public class JulChanges {
  public static void main(String[] args) {
    Handler out = toStandardOutput();
    Logger root = Logger.getLogger("");
    for (int i = 0; i < 3; i++) {
      root.setLevel(Level.INFO);
      Statements.debug();
      root.setLevel(Level.FINE);
      Statements.debug();
    }
    root.removeHandler(out);
    MemoryHandler memory = new MemoryHandler(out, 10, Level.OFF);
    Statements.JUL.addHandler(memory);
    Statements.debug();
    memory.push();
    out.flush();
  }

  static Handler toStandardOutput() {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s %2$s %5$s%n");
    Logger root = Logger.getLogger("");
    root.removeHandler(root.getHandlers()[0]);
    Handler out = new StreamHandler(System.out, new SimpleFormatter());
    out.setLevel(Level.ALL);
    root.addHandler(out);
    return out;
  }
}
