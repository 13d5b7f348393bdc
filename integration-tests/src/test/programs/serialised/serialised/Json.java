package serialised;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Shares one mapper, with its caches and buffer pool, between the log and the program. */
public final class Json {
  private static final Logger log = LogManager.getLogger();

  /** Says when it is serialised. */
  public static final class Order {
    public int getTotal() {
      System.out.println("eval");
      return 7;
    }
  }

  public static void main(String[] args) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    log.debug("order {}", mapper.writeValueAsString(new Order()));
    System.out.println("sent " + mapper.writeValueAsString(new Order()));
  }
}
