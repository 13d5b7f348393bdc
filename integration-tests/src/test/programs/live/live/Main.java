package live;

import com.acme.billing.Invoices;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;

/** Edits its own log4j2.xml between two calls, as an operator would. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Invoices.total(1);
    Thread.sleep(1100);
    Path configuration = Path.of(args[0]);
    Files.writeString(
        configuration,
        Files.readString(configuration)
            .replace("billing\" level=\"info", "billing\" level=\"trace"));
    while (!LogManager.getLogger(Invoices.class).isTraceEnabled()) {
      Thread.sleep(100);
    }
    Invoices.total(2);
  }
}
