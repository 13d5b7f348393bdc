package io.lazylog.weaver.defer;

import io.lazylog.runtime.guard.BuilderGate;
import io.lazylog.runtime.guard.WrapperTest;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.logger.LevelCheck;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A method that logs, and the test that tells whether it would. The test reads the call's first
 * operands, its <i>head</i>, which are always evaluated; the rest can be skipped.
 */
final class LogCall {
  final Link test;
  final String spec;
  final List<Type> head;

  /** A level's name, or {@link LevelCheck#GIVEN}. */
  final String level;

  /** Null for a wrapper or a builder. */
  final @Nullable LevelCheck check;

  private LogCall(
      Link test, String spec, List<Type> head, String level, @Nullable LevelCheck check) {
    this.test = test;
    this.spec = spec;
    this.head = head;
    this.level = level;
    this.check = check;
  }

  static LogCall of(LevelCheck check) {
    return new LogCall(Link.MAY_LOG, check.encode(), objects(check.operands()), check.level, check);
  }

  static LogCall ofBuilder(boolean lastLink) {
    return new LogCall(
        Link.MAY_BUILD, lastLink ? BuilderGate.LAST_LINK : "", objects(1), LevelCheck.GIVEN, null);
  }

  static LogCall ofWrapper(String owner, String name, String test, List<Type> head) {
    String level = LogNames.levelIn(name);
    return new LogCall(
        Link.MAY_PASS, WrapperTest.spec(owner, test), head, level == null ? "CUSTOM" : level, null);
  }

  /** Which head value is the test's n-th operand; -1 for none. */
  int headIndexOf(int operand) {
    if (check == null || operand == 0) {
      return operand < head.size() ? operand : -1;
    }
    return (operand == 1 ? check.takesLevel() : check.takesMarker())
        ? Math.min(operand, head.size() - 1)
        : -1;
  }

  private static List<Type> objects(int count) {
    return Collections.nCopies(count, Type.getObjectType("java/lang/Object"));
  }
}
