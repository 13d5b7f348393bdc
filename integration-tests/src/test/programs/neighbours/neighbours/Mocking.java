package neighbours;

import io.lazylog.Traced;
import org.mockito.Mockito;
import org.slf4j.Logger;

/** Mocks a traced class, which makes Mockito retransform it, and a logger. */
public final class Mocking {
  @Traced
  static final class Prices {
    int of(String product) {
      return product.length();
    }
  }

  private Mocking() {}

  public static void main(String[] args) {
    Prices real = new Prices();
    real.of("before");
    Prices mock = Mockito.mock(Prices.class);
    Mockito.when(mock.of("tea")).thenReturn(42);
    System.out.println("mocked " + mock.of("tea"));
    real.of("after");

    Logger logger = Mockito.mock(Logger.class);
    logger.debug("n=" + args.length);
    Mockito.verify(logger).debug("n=0");
    Mockito.verifyNoMoreInteractions(logger);
  }
}
