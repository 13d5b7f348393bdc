package io.lazylog.runtime.watch;

import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Gives some of a site's first operands a target of their own. */
public final class TargetTests {
  private static final MethodHandle HAS_CLASS = Handles.of(MethodHandles.lookup(), "hasClass");
  private static final MethodHandle IS_SAME = Handles.of(MethodHandles.lookup(), "isSame");

  private TargetTests() {}

  public static MethodHandle ifOfClass(Class<?> type, MethodHandle target, MethodHandle otherwise) {
    return MethodHandles.guardWithTest(HAS_CLASS.bindTo(type), target, otherwise);
  }

  /** For the closed target of a site that follows a level. */
  public static MethodHandle ifSame(Object operand, MethodHandle target, MethodHandle otherwise) {
    return MethodHandles.guardWithTest(IS_SAME.bindTo(operand), target, otherwise);
  }

  static boolean hasClass(Class<?> expected, @Nullable Object operand) {
    return operand != null && operand.getClass() == expected;
  }

  static boolean isSame(Object expected, @Nullable Object operand) {
    CompiledCode.OF_GUARDS.getTarget();
    return operand == expected;
  }
}
