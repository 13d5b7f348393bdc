package pooled;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import reactor.core.publisher.Flux;

/** Each line of input, or each argument, sends four requests at once. */
public class Main {
  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    for (int i = 0; args.length == 0 ? in.readLine() != null : i < args.length; i++) {
      Object sums =
          Flux.range(1, 4)
              .flatMapSequential(id -> Shop.total(id).onErrorReturn(-1))
              .collectList()
              .block();
      System.out.println("> " + sums + " " + Flux.range(1, 2).getClass().getSimpleName());
    }
  }
}
