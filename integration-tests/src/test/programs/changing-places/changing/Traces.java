package changing;

import java.util.Arrays;
import java.util.logging.Handler;

/** Logs a value whose text is the stack on which it is rendered. */
public class Traces {
  public static void main(String[] args) {
    Handler out = JulChanges.toStandardOutput();
    for (int i = 0; i < 2; i++) {
      Statements.onLog4j(new Traces());
      Statements.onOthers(new Traces());
    }
    out.flush();
  }

  @Override
  public String toString() {
    return Arrays.toString(new Throwable().getStackTrace());
  }
}
