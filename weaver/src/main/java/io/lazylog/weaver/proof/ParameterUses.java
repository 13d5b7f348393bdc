package io.lazylog.weaver.proof;

import io.lazylog.weaver.classfile.CodeFlow;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Follows a parameter to the calls that get it. Any other use, such as a store, fails the test. */
final class ParameterUses {
  private static final int MAX_DEPTH = 6;

  private final LoadedClass receiver;
  private final Predicate<String> test;

  private ParameterUses(LoadedClass receiver, Predicate<String> test) {
    this.receiver = receiver;
    this.test = test;
  }

  static boolean allPass(
      LoadedClass type, String method, String descriptor, Predicate<String> test) {
    try {
      return new ParameterUses(type, test).passIn(type.resolve(method, descriptor), 1, 0);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unsure) {
      return false;
    }
  }

  private boolean passIn(LoadedClass.Body body, int variable, int depth)
      throws ReflectiveOperationException {
    if (body.owner.isOfJdk()) {
      return test.test("this:" + Type.getInternalName(body.owner.type) + "." + body.method.name);
    }
    if (depth == MAX_DEPTH || !body.method.hasBody()) {
      return false;
    }
    CodeFlow flow = new CodeFlow(body.method.sharedBody());
    for (int i = 0; i < flow.size(); i++) {
      if (isLoadOf(flow.at(i), variable) && !usePasses(body, flow, i, depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean usePasses(LoadedClass.Body body, CodeFlow flow, int load, int depth)
      throws ReflectiveOperationException {
    int use = load + 1;
    while (flow.at(use).getOpcode() < 0
        || flow.at(use).getOpcode() == Opcodes.CHECKCAST
        || flow.floor(use) > flow.height(load)) {
      use++;
    }
    if (!(flow.at(use) instanceof MethodInsnNode)) {
      return flow.at(use).getOpcode() == Opcodes.IFNULL
          || flow.at(use).getOpcode() == Opcodes.IFNONNULL;
    }
    MethodInsnNode call = (MethodInsnNode) flow.at(use);
    if (call.getOpcode() == Opcodes.INVOKESTATIC || !isLoadOf(flow.producer(use, 0), 0)) {
      return test.test(call.owner + "." + call.name);
    }
    LoadedClass owner = LoadedClass.of(body.owner.load(call.owner));
    LoadedClass.Body called =
        call.getOpcode() == Opcodes.INVOKESPECIAL
            ? owner.resolve(call.name, call.desc)
            : owner.dispatch(receiver.type, call.name, call.desc);
    return passIn(called, flow.height(load) - flow.floor(use), depth + 1);
  }

  private static boolean isLoadOf(@Nullable AbstractInsnNode node, int variable) {
    return node != null
        && node.getOpcode() == Opcodes.ALOAD
        && ((VarInsnNode) node).var == variable;
  }
}
