package running;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Parameter;
import java.util.stream.Stream;
import running.billing.Billing;

/** Does what each line of its input says, and answers it. */
public class Main {
  public static void main(String[] args) throws IOException {
    Billing billing = new Billing();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      System.out.println("> " + answer(billing, line));
    }
  }

  private static Object answer(Billing billing, String line) {
    try {
      return switch (line) {
        case "log" -> Logging.evaluations();
        case "later" -> Logging.Later.evaluations();
        case "debug" -> Logging.switchDebugOn();
        case "escape" -> billing.charge("\u001b[2J\u009b\r\n\t\u202e", "", 0);
        case "names" ->
            Stream.of(Billing.class.getMethods())
                .filter(method -> method.getName().equals("charge"))
                .flatMap(method -> Stream.of(method.getParameters()))
                .map(Parameter::getName)
                .toList();
        case "flood" -> flood(billing);
        default -> billing.charge("ann", "hunter2", Integer.parseInt(line));
      };
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  private static int flood(Billing billing) {
    int sum = 0;
    for (int i = 0; i < 100_000; i++) {
      sum += billing.charge("ann", "", 0);
    }
    return sum;
  }
}
