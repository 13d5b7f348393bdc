package io.lazylog.weaver.effects;

import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.pattern.MethodPattern;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** What can be held against a call without reading its body. Each check throws if it finds any. */
final class CallRules {
  private static final Set<String> TRUSTED =
      Names.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z");

  private final ClassFiles classes;
  private final List<MethodPattern> eager;

  CallRules(ClassFiles classes, List<MethodPattern> eager) {
    this.classes = classes;
    this.eager = eager;
  }

  void checkEager(MethodInsnNode call) {
    for (MethodPattern pattern : eager) {
      if (pattern.matches(call.owner, call.name, classes)) {
        throw EffectFound.in(call, "is listed in eager=");
      }
    }
    for (String type : classes.supertypesUpToJdk(call.owner)) {
      ClassFile file = ClassNames.isJdk(type) ? null : classes.find(type);
      DeclaredMethod method =
          file != null && file.pool.mentions(Annotations.EAGER)
              ? file.method(call.name, call.desc)
              : null;
      if (method != null && method.isAnnotated(Annotations.EAGER)) {
        throw EffectFound.in(call, "is @Eager");
      }
    }
  }

  /**
   * Returns true for a command on an object that the arguments constructed. It may well pass the
   * command on to something older, so its body must decide.
   */
  boolean checkName(MethodInsnNode call, List<Origin> operands, boolean canFollow) {
    boolean inJdk = ClassNames.isJdk(call.owner);
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
      refuseIf(operands.get(2).mayModify, call, "changes state");
      return false;
    }
    ChangeKind known = JdkMethods.changeMadeBy(call, classes);
    ChangeKind change =
        known != null
            ? known
            : JdkTypes.isImmutable(call.owner) ? ChangeKind.NONE : CommandNames.of(call.name);
    if (change == ChangeKind.NONE) {
      return false;
    }
    String verdict = inJdk || known != null ? "changes state" : "is named as a command";
    if (isStatic) {
      boolean onFirstOperand =
          call.owner.equals("java/util/Collections") || call.owner.equals("java/util/Arrays");
      refuseIf(!onFirstOperand || operands.get(0).mayModify, call, verdict);
      return false;
    }
    Origin receiver = operands.get(0);
    // A new JDK object lives in memory: closing or writing to it touches nothing else.
    boolean inMemory =
        inJdk
            && known == null
            && (receiver.exactType == null || ClassNames.isJdk(receiver.exactType));
    refuseIf(
        (inMemory && change == ChangeKind.EXTERNAL ? ChangeKind.MODIFY : change)
            .isNoticeableOn(receiver),
        call,
        verdict);
    if (receiver.exactType == null
        || ClassNames.isJdk(receiver.exactType)
        || ResultOrigins.isBuilder(receiver.exactType)) {
      return false;
    }
    refuseIf(!canFollow && classes.find(receiver.exactType) == null, call, verdict);
    return canFollow;
  }

  /** A method that is handed an iterator, a stream or a writer uses it. */
  void checkOperands(MethodInsnNode call, List<Origin> operands) {
    if (call.name.equals("<init>") && ClassNames.isJdk(call.owner)) {
      return;
    }
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int first = operands.size() - parameters.length;
    for (int i = 0; i < parameters.length; i++) {
      String type = parameters[i].getInternalName();
      if (JdkTypes.useOf(type).isNoticeableOn(operands.get(first + i))) {
        throw EffectFound.in(
            call, "may use up or change the " + ClassNames.dotted(type) + " that it is given");
      }
    }
  }

  /** For {@code defer=strict}. Returns whether the body must be followed to show it harmless. */
  boolean checkProvable(
      MethodInsnNode call, List<Origin> operands, @Nullable DeclaredMethod target, boolean exact) {
    if (TRUSTED.contains(call.name + call.desc)) {
      return false;
    }
    if (target != null) {
      refuseIf(
          !target.hasBody() || (!exact && target.isOverridable()),
          call,
          "may be implemented by code that cannot be seen from here");
      return true;
    }
    for (String type : classes.supertypesUpToJdk(call.owner)) {
      refuseIf(
          !type.startsWith("[") && !ClassNames.isJdk(type) && classes.find(type) == null,
          call,
          "has no class file to read");
    }
    boolean onFresh =
        call.getOpcode() != Opcodes.INVOKESTATIC && CommandNames.of(call.name) != ChangeKind.NONE;
    refuseIf(
        !onFresh && !call.name.equals("ordinal") && !PureJdk.covers(call.owner, call.name),
        call,
        "is not known to be free of effects");
    Type[] parameters = Type.getArgumentTypes(call.desc);
    for (int i = 0; i < parameters.length; i++) {
      String type = parameters[i].getInternalName();
      boolean isCallback =
          type.startsWith("java/util/function/") || type.equals("java/util/Comparator");
      refuseIf(
          isCallback && operands.get(operands.size() - parameters.length + i).mayModify,
          call,
          "is given a function that cannot be seen from here");
    }
    return false;
  }

  private static void refuseIf(boolean condition, MethodInsnNode call, String which) {
    if (condition) {
      throw EffectFound.in(call, which);
    }
  }
}
