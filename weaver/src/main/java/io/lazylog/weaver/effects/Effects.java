package io.lazylog.weaver.effects;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.pattern.MethodPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks for something the program needs in the arguments of one class's log statements. */
public final class Effects {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_STEPS = 20_000;

  final DeferMode mode;
  private final String topLevelClass;
  private final ClassFiles classes;
  private final CallRules rules;
  private final Map<List<Object>, Origin> harmlessCalls = new HashMap<>();
  private final Set<List<Object>> inProgress = new HashSet<>();
  private int recursions;
  private int steps;

  public Effects(String className, ClassFiles classes, DeferMode mode, List<MethodPattern> eager) {
    this.classes = classes;
    this.mode = mode;
    topLevelClass = ClassNames.topLevel(className);
    rules = new CallRules(classes, eager);
  }

  /** Returns the reason to keep the instructions from one index up to another, if there is one. */
  public @Nullable String find(MethodNode method, int first, int end) {
    if (mode == DeferMode.OFF) {
      return "is left alone because of defer=off";
    }
    steps = 0;
    try {
      new OriginInterpreter(this, method, false).range(first, end);
      return null;
    } catch (EffectFound effect) {
      return effect.getMessage();
    }
  }

  void spendStep() {
    if (++steps > MAX_STEPS) {
      throw new EffectFound("reaches more code than the analysis follows");
    }
  }

  Origin staticField(FieldInsnNode field, boolean inHelper) {
    if (field.name.equals("INSTANCE") && isAnonymous(field.owner)) {
      followAnonymous(field.owner, inHelper);
    }
    boolean isConsole = field.owner.equals("java/lang/System") && !field.name.equals("in");
    return isConsole && mode != DeferMode.STRICT
        ? Origin.FRESH
        : Origin.unknown(Type.getType(field.desc));
  }

  /** A lambda counts as called, with its own parameters unknown. */
  Origin dynamicCall(InvokeDynamicInsnNode call, List<Origin> captured, boolean inHelper) {
    String factory = call.bsm.getOwner();
    if (factory.equals("java/lang/invoke/LambdaMetafactory")) {
      Handle target = (Handle) call.bsmArgs[1];
      int tag = target.getTag();
      int opcode =
          tag == Opcodes.H_INVOKESTATIC
              ? Opcodes.INVOKESTATIC
              : tag >= Opcodes.H_INVOKESPECIAL && tag != Opcodes.H_INVOKEINTERFACE
                  ? Opcodes.INVOKESPECIAL
                  : Opcodes.INVOKEVIRTUAL;
      MethodInsnNode body =
          new MethodInsnNode(opcode, target.getOwner(), target.getName(), target.getDesc());
      List<Origin> operands = new ArrayList<>(captured);
      if (opcode != Opcodes.INVOKESTATIC && operands.isEmpty()) {
        operands.add(
            tag == Opcodes.H_NEWINVOKESPECIAL ? Origin.constructed(body.owner) : Origin.FOREIGN);
      }
      call(body, withUnknown(operands, body.desc, opcode == Opcodes.INVOKESTATIC), inHelper);
      return Origin.FRESH;
    }
    if (!factory.startsWith("java/lang/") && mode != DeferMode.ALL) {
      throw new EffectFound("makes a dynamic call that is not understood");
    }
    return Origin.unknown(Type.getReturnType(call.desc));
  }

  /** Throws if the call has an effect; else returns the origin of its result or new object. */
  Origin call(MethodInsnNode call, List<Origin> operands, boolean inHelper) {
    boolean isConstructor = call.name.equals("<init>");
    Origin result =
        isConstructor
            ? ResultOrigins.ofConstructor(call, operands)
            : ResultOrigins.of(call, operands);
    if (inHelper
        && mode == DeferMode.AUTO
        && (CallCounters.isDroppedIncrement(call) || restoresInterrupt(call))) {
      return result;
    }
    rules.checkEager(call);
    boolean isInstanceCall =
        call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
    String exactType = isInstanceCall ? operands.get(0).exactType : null;
    DeclaredMethod target =
        classes.resolve(exactType == null ? call.owner : exactType, call.name, call.desc);
    boolean hasBody = target != null && target.hasBody();
    boolean isOwn =
        target != null && hasBody && ClassNames.topLevel(target.owner.name).equals(topLevelClass);
    boolean isWrittenHere = target != null && isOwn && isCompilerMade(target);
    boolean mustFollow = false;
    if (mode != DeferMode.ALL && !isWrittenHere) {
      mustFollow = rules.checkName(call, operands, hasBody && exactType != null);
      if (!isOwn) {
        rules.checkOperands(call, operands);
      }
    }
    if (mode == DeferMode.STRICT) {
      mustFollow |=
          rules.checkProvable(call, operands, target, !isInstanceCall || exactType != null);
    }
    if (isConstructor && isAnonymous(call.owner)) {
      followAnonymous(call.owner, inHelper);
    }
    if (target == null || !(isOwn || mustFollow)) {
      return result;
    }
    Origin followed = followCall(call, target, operands, inHelper, isWrittenHere);
    boolean isTheOnlyBody = !isInstanceCall || exactType != null || !target.isOverridable();
    return isConstructor || !isTheOnlyBody ? result : followed;
  }

  private Origin followCall(
      MethodInsnNode call,
      DeclaredMethod target,
      List<Origin> operands,
      boolean inHelper,
      boolean isWrittenHere) {
    if (isWrittenHere) {
      return follow(target, operands, inHelper);
    }
    try {
      return follow(target, operands, true);
    } catch (EffectFound effect) {
      throw EffectFound.in(call, effect.getMessage());
    }
  }

  private Origin follow(DeclaredMethod target, List<Origin> given, boolean inHelper) {
    List<Origin> operands = new ArrayList<>();
    for (Origin operand : given) {
      operands.add(
          operand.allocation == null
              ? operand
              : Origin.constructed(requireNonNull(operand.exactType)));
    }
    List<Object> key =
        Arrays.asList(target.owner.name, target.name, target.descriptor, operands, inHelper);
    Origin known = harmlessCalls.get(key);
    if (known != null) {
      return known;
    }
    if (inProgress.size() >= MAX_DEPTH) {
      throw new EffectFound("calls deeper than the analysis follows");
    }
    if (!inProgress.add(key)) {
      recursions++;
      return Origin.unknown(Type.getReturnType(target.descriptor));
    }
    try {
      int recursionsBefore = recursions;
      Origin result = new OriginInterpreter(this, target.readBody(), inHelper).body(operands);
      // A verdict that took a recursive call on trust holds only once that call is through.
      if (recursions == recursionsBefore || inProgress.size() == 1) {
        harmlessCalls.put(key, result);
      }
      return result;
    } finally {
      inProgress.remove(key);
    }
  }

  /** Its methods are as much a part of the arguments as a lambda's body. */
  private void followAnonymous(String type, boolean inHelper) {
    ClassFile file = classes.find(type);
    if (file == null) {
      throw new EffectFound(
          "makes a " + ClassNames.dotted(type) + ", whose class file cannot be read");
    }
    for (DeclaredMethod method : file.methods()) {
      if (method.hasBody()
          && !method.name.startsWith("<")
          && !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_BRIDGE)) {
        follow(
            method,
            withUnknown(
                Collections.singletonList(Origin.constructed(type)), method.descriptor, false),
            inHelper);
      }
    }
  }

  private boolean isAnonymous(String type) {
    int number = type.lastIndexOf('$') + 1;
    return number > 0
        && number < type.length()
        && Character.isDigit(type.charAt(number))
        && Character.isDigit(type.charAt(type.length() - 1))
        && ClassNames.topLevel(type).equals(topLevelClass);
  }

  /** What a helper that sleeps does when it is interrupted. */
  private static boolean restoresInterrupt(MethodInsnNode call) {
    AbstractInsnNode receiver = call.name.equals("interrupt") ? Instructions.previous(call) : null;
    return receiver instanceof MethodInsnNode
        && ((MethodInsnNode) receiver).name.equals("currentThread");
  }

  /** Lambda bodies and accessors, whose names say nothing. */
  private static boolean isCompilerMade(DeclaredMethod method) {
    String name = method.name;
    return name.startsWith("lambda$")
        || name.startsWith("access$")
        || name.startsWith("$anonfun$")
        || name.contains("$lambda");
  }

  private static List<Origin> withUnknown(List<Origin> first, String descriptor, boolean isStatic) {
    List<Origin> operands = new ArrayList<>(first);
    Type[] parameters = Type.getArgumentTypes(descriptor);
    for (int i = first.size() - (isStatic ? 0 : 1); i < parameters.length; i++) {
      operands.add(Origin.unknown(parameters[i]));
    }
    return operands;
  }
}
