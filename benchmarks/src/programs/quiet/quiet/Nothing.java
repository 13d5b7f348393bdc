package quiet;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;

/** A program that neither logs nor traces, and an agent that changes nothing. */
public final class Nothing implements ClassFileTransformer {
  public static void premain(String options, Instrumentation instrumentation) {
    instrumentation.addTransformer(new Nothing());
  }

  public static void main(String[] args) {
    System.out.println("done");
  }
}
