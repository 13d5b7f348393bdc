package io.lazylog.weaver.plan;

import io.lazylog.runtime.link.Link;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * A test, and the code that is skipped if it fails. The test reads the log call's first operands,
 * its <i>head</i>: the logger, and perhaps a level and a marker.
 */
public final class Guard {
  /** What a skipped call leaves on the stack. */
  public enum Result {
    NOTHING,
    NULL,
    /** The builder that it was made on. */
    BUILDER,
    /** What the script's language has for the result of a void method. */
    VOID_OF_SCRIPT
  }

  public final CodeRange skipped;
  public final Link test;

  /** The data of the test's call site. */
  public final String spec;

  public final List<Type> head;

  /** For each of the test's three operands, which value of the head it is; -1 for none. */
  public final List<Integer> operands;

  /**
   * For each value of the head, the offsets of the instructions that fetch it. Empty if the head is
   * on the stack already.
   */
  public final List<List<Integer>> headLoads;

  public final Result result;

  public Guard(
      CodeRange skipped,
      Link test,
      String spec,
      List<Type> head,
      List<Integer> operands,
      List<List<Integer>> headLoads,
      Result result) {
    this.skipped = skipped;
    this.test = test;
    this.spec = spec;
    this.head = Collections.unmodifiableList(head);
    this.operands = Collections.unmodifiableList(operands);
    this.headLoads = Collections.unmodifiableList(headLoads);
    this.result = result;
  }

  /** Two guards with the same text give the same stored code. */
  @Override
  public String toString() {
    return Arrays.asList(skipped, test, spec, head, operands, headLoads, result).toString();
  }
}
