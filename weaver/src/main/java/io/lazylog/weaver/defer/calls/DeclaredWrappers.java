package io.lazylog.weaver.defer.calls;

import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.options.DeclaredGuard;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a {@code guard=} declaration into the test for one method, as {@code WrapperGate} reads it.
 */
final class DeclaredWrappers {
  private DeclaredWrappers() {}

  static @Nullable LogCall read(
      DeclaredGuard guard, String owner, String name, String descriptor, ClassFiles classes) {
    DeclaredMethod wrapper = classes.resolve(owner, name, descriptor);
    String testOwner = guard.testOwner == null ? owner : guard.testOwner;
    for (String type : classes.supertypesUpToJdk(testOwner)) {
      ClassFile file = classes.find(type);
      if (wrapper == null || file == null) {
        continue;
      }
      for (DeclaredMethod test : file.methods()) {
        boolean hasReceiver =
            test.is(Opcodes.ACC_STATIC)
                || (!wrapper.is(Opcodes.ACC_STATIC) && classes.isSubtype(owner, type));
        LogCall call =
            test.name.equals(guard.testName) && hasReceiver ? connect(owner, wrapper, test) : null;
        if (call != null) {
          return call;
        }
      }
    }
    Console.sayOnce(
        "guard: calls of "
            + ClassNames.dotted(owner)
            + "."
            + name
            + " are not skipped: "
            + ClassNames.dotted(testOwner)
            + " has no method "
            + guard.testName
            + " that returns boolean and takes nothing, or the same first arguments");
    return null;
  }

  private static @Nullable LogCall connect(
      String owner, DeclaredMethod wrapper, DeclaredMethod test) {
    List<Type> operands = Operands.typesOf(wrapper);
    int first = wrapper.is(Opcodes.ACC_STATIC) ? 0 : 1;
    List<Type> wanted = Arrays.asList(Type.getArgumentTypes(test.descriptor));
    int headSize = first + wanted.size();
    if (!test.descriptor.endsWith(")Z")
        || headSize > Math.min(operands.size(), Operands.MAX_HEAD)
        || !operands.subList(first, headSize).equals(wanted)
        || !wanted.stream().allMatch(Operands::isIntOrObject)) {
      return null;
    }
    // A static call initialises the class that declares the method, not the one that it names.
    String called = wrapper.is(Opcodes.ACC_STATIC) ? wrapper.owner.name : owner;
    StringBuilder spec =
        new StringBuilder(SiteData.of(called, "call", test.owner.name, test.name, test.descriptor));
    for (int i = test.is(Opcodes.ACC_STATIC) ? first : 0; i < headSize; i++) {
      spec.append(SiteData.of(operands.get(i).getSort() >= Type.ARRAY ? "object" : "number", i));
    }
    LogCall logCall =
        LogCall.ofDeclared(wrapper.name, spec.toString(), operands.subList(0, headSize));
    logCall.ownChecks.add(test.name);
    return logCall;
  }
}
