package scripts;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.slf4j.LoggerFactory;

/** Runs a script, and is what the script works on. */
public final class Main {
  private static final Logger LOG = (Logger) LoggerFactory.getLogger("app");
  private static int evaluations;

  public static final Queue<Integer> QUEUE = new ArrayDeque<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));

  private Main() {}

  public static void main(String[] args) throws Exception {
    String script = Files.readString(Path.of(args[0]));
    Class<?> type = Class.forName(args[1]);
    type.getMethod(args[2], String.class).invoke(type.getConstructor().newInstance(), script);
  }

  public static org.slf4j.Logger log() {
    return LOG;
  }

  public static Object costly() {
    return new Costly();
  }

  public static void setDebug(boolean on) {
    LOG.setLevel(on ? Level.DEBUG : Level.INFO);
  }

  /** Ends a part of the script. */
  public static void count(String name) {
    System.out.println("eval " + name + " " + evaluations);
    evaluations = 0;
  }

  /** Counts how often it is printed. */
  public static final class Costly {
    @Override
    public String toString() {
      evaluations++;
      return "text";
    }
  }
}
