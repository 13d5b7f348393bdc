package library;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;

/** Writes small objects as JSON with Jackson, and reads them back. */
final class Documents implements Callable<Long> {
  private final ObjectMapper json = new ObjectMapper();

  public static final class Parcel {
    public int number;
    public String address = "1 High St";
    public List<Integer> weights = List.of(3, 1, 4, 1, 5, 9);
  }

  @Override
  public Long call() throws IOException {
    Parcel parcel = new Parcel();
    long total = 0;
    for (int number = 0; number < 60_000; number++) {
      parcel.number = number;
      total += json.readValue(json.writeValueAsBytes(parcel), Parcel.class).number;
    }
    return total;
  }
}
