package job;

import io.lazylog.Traced;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A job whose function runs in executor JVMs of their own. */
public final class Squares {
  private Squares() {}

  public static void main(String[] args) {
    SparkConf conf =
        new SparkConf().set("spark.ui.enabled", "false").set("spark.driver.host", "127.0.0.1");
    try (JavaSparkContext spark =
        new JavaSparkContext("local-cluster[2,1,1024]", "squares", conf)) {
      System.out.println(
          "sum "
              + spark
                  .parallelize(List.of(1, 2, 3, 4), 4)
                  .map(Squares::square)
                  .reduce(Integer::sum));
    }
  }

  @Traced(level = Traced.Level.INFO)
  static int square(int n) {
    LogManager.getLogger(Squares.class).debug("squaring " + work());
    return n * n;
  }

  private static int work() {
    System.out.println("evaluated");
    return 1;
  }
}
