package io.lazylog.weaver.effects.walk;

import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Where an {@link ArgumentWalker} stands: in a statement's arguments, or in a method that they
 * reach.
 */
final class Visit {
  /** The call in the arguments that led here, and the method; null in the arguments themselves. */
  final @Nullable MethodInsnNode firstCall;

  final @Nullable DeclaredMethod method;
  final String topLevelClass;
  final int depth;
  final int distance;
  final boolean isInToString;
  private final @Nullable Visit caller;
  private final List<Origin> parameters;

  Visit(String className) {
    firstCall = null;
    method = null;
    topLevelClass = ClassNames.topLevel(className);
    depth = 0;
    distance = 0;
    isInToString = false;
    caller = null;
    parameters = Collections.emptyList();
  }

  /** The call is null if the method is written inside its caller. */
  Visit(
      Visit caller,
      @Nullable MethodInsnNode call,
      DeclaredMethod method,
      List<Origin> parameters,
      int distance) {
    this.caller = caller;
    this.method = method;
    this.parameters = parameters;
    this.distance = distance;
    firstCall = caller.firstCall == null ? call : caller.firstCall;
    topLevelClass = ClassNames.topLevel(method.owner.name);
    depth = caller.depth + 1;
    isInToString =
        caller.isInToString
            || (method.name.equals("toString") && method.descriptor.startsWith("()"));
  }

  boolean repeatsACaller(boolean withSameParameters) {
    for (Visit earlier = caller; earlier != null && method != null; earlier = earlier.caller) {
      if (earlier.method != null
          && earlier.method.number() == method.number()
          && earlier.method.owner.name.equals(method.owner.name)
          && (!withSameParameters || earlier.parameters.equals(parameters))) {
        return true;
      }
    }
    return false;
  }
}
