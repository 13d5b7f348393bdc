package io.lazylog.weaver.defer;

import io.lazylog.runtime.guard.GuardSpec;
import io.lazylog.runtime.guard.WrapperTest;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the test in a home-made wrapper by running its body on symbols. A path that returns having
 * only read and compared is one on which the call can be skipped; any other lets it through.
 */
final class WrapperReader {
  static final int MAX_HEAD = 3;

  private static final int MAX_STEPS = 200;
  private static final int MAX_TEST_LENGTH = 4000;

  /** A value that the call site cannot know without evaluating the arguments. */
  private static final String UNKNOWN = "";

  private static final Set<String> MESSAGE_TYPES =
      new HashSet<>(
          Arrays.asList(
              "java/lang/String",
              "java/lang/Object",
              "java/lang/CharSequence",
              "java/lang/Throwable",
              "java/lang/Exception"));

  private final ClassFiles classes;
  private int steps;

  /** Whether a test or a log call goes to code that only the live object can tell. */
  private boolean metFacade;

  private WrapperReader(ClassFiles classes) {
    this.classes = classes;
  }

  static boolean takesMessage(String descriptor) {
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      if (isMessage(parameter)) {
        return true;
      }
    }
    return false;
  }

  /** Null unless the class files alone show the whole test. */
  static @Nullable LogCall read(String owner, DeclaredMethod wrapper, ClassFiles classes) {
    List<Type> types = operandTypes(wrapper);
    int receivers = wrapper.is(Opcodes.ACC_STATIC) ? 0 : 1;
    List<String> operands = new ArrayList<>();
    int known = 0;
    for (int i = 0; i < types.size(); i++) {
      Type type = types.get(i);
      known += known == i && i < MAX_HEAD && isIntOrObject(type) && !isMessage(type) ? 1 : 0;
      operands.add(i < known ? WrapperTest.operand(i, type.getSort() == Type.OBJECT) : UNKNOWN);
    }
    WrapperReader reader = new WrapperReader(classes);
    String test = reader.enter(wrapper, operands, result -> WrapperTest.FALSE);
    if (reader.metFacade || test.equals(WrapperTest.TRUE) || test.length() > MAX_TEST_LENGTH) {
      return null;
    }
    while (known > receivers && !test.contains(operands.get(known - 1))) {
      known--;
    }
    return LogCall.ofWrapper(owner, wrapper.name, test, types.subList(0, known));
  }

  static List<Type> operandTypes(DeclaredMethod method) {
    List<Type> types = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(method.descriptor)));
    if (!method.is(Opcodes.ACC_STATIC)) {
      types.add(0, Type.getObjectType(method.owner.name));
    }
    return types;
  }

  private static boolean isMessage(Type type) {
    return type.getSort() == Type.ARRAY || MESSAGE_TYPES.contains(type.getInternalName());
  }

  static boolean isIntOrObject(Type type) {
    return type.getSize() == 1 && type.getSort() != Type.FLOAT;
  }

  /** Returns the test for a call; {@code then} continues with its result, or null for void. */
  private String enter(DeclaredMethod method, List<String> operands, Continuation then) {
    boolean isStatic = method.is(Opcodes.ACC_STATIC);
    if (!method.hasBody()
        || method.is(Opcodes.ACC_SYNCHRONIZED)
        || (!isStatic && operands.get(0).equals(UNKNOWN))
        || (!isStatic && (method.owner.pool.classAccess() & Opcodes.ACC_INTERFACE) != 0)) {
      return WrapperTest.TRUE;
    }
    List<String> locals = new ArrayList<>();
    List<Type> types = operandTypes(method);
    for (int i = 0; i < types.size(); i++) {
      locals.addAll(Collections.nCopies(types.get(i).getSize(), operands.get(i)));
    }
    String test =
        run(method.readBody().instructions.getFirst(), new Path(locals, new ArrayList<>(), then));
    if (isStatic) {
      return test;
    }
    String isThisMethod =
        method.isOverridable()
            ? WrapperTest.inherits(method.owner.name, method.name, operands.get(0))
            : WrapperTest.compare(Opcodes.IF_ACMPNE, operands.get(0), WrapperTest.NULL);
    // An empty method that can be overridden is a hook, not a wrapper.
    return steps == 1 && method.isOverridable()
        ? WrapperTest.TRUE
        : WrapperTest.choose(isThisMethod, test, WrapperTest.TRUE);
  }

  private String run(AbstractInsnNode start, Path path) {
    for (AbstractInsnNode node = start; ; node = node.getNext()) {
      int opcode = node.getOpcode();
      if (opcode >= 0 && ++steps > MAX_STEPS) {
        return WrapperTest.TRUE;
      } else if (Instructions.isReturn(opcode)) {
        return path.then.with(opcode == Opcodes.RETURN ? null : path.pop());
      } else if (node instanceof JumpInsnNode) {
        return jump((JumpInsnNode) node, path);
      } else if (node instanceof MethodInsnNode) {
        return call((MethodInsnNode) node, path);
      } else if (opcode >= 0 && !read(node, path)) {
        return WrapperTest.TRUE;
      }
    }
  }

  /** Runs an instruction that only reads, and returns false for any other. */
  private boolean read(AbstractInsnNode node, Path path) {
    int opcode = node.getOpcode();
    Integer constant = Instructions.intConstant(node);
    if (constant != null) {
      path.stack.add(WrapperTest.constant(constant));
    } else if (opcode == Opcodes.ACONST_NULL || opcode == Opcodes.LDC) {
      path.stack.add(opcode == Opcodes.LDC ? UNKNOWN : WrapperTest.NULL);
    } else if (Instructions.isLoad(opcode)) {
      path.stack.add(path.locals.get(((VarInsnNode) node).var));
    } else if (opcode == Opcodes.IAND) {
      String right = path.pop();
      String left = path.pop();
      path.stack.add(
          left.equals(UNKNOWN) || right.equals(UNKNOWN)
              ? UNKNOWN
              : WrapperTest.bitwiseAnd(left, right));
    } else if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) {
      FieldInsnNode field = (FieldInsnNode) node;
      String target = opcode == Opcodes.GETFIELD ? path.pop() : null;
      if (!isIntOrObject(Type.getType(field.desc)) || UNKNOWN.equals(target)) {
        return false;
      }
      path.stack.add(
          target == null
              ? WrapperTest.staticField(field.owner, field.name)
              : WrapperTest.field(field.owner, field.name, target));
    } else {
      return false;
    }
    return true;
  }

  private String jump(JumpInsnNode jump, Path path) {
    int opcode = jump.getOpcode();
    if (opcode == Opcodes.GOTO || opcode == Opcodes.JSR) {
      return opcode == Opcodes.GOTO ? run(jump.label, path) : WrapperTest.TRUE;
    }
    String right;
    if (opcode <= Opcodes.IFLE) {
      opcode += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
      right = WrapperTest.FALSE;
    } else if (opcode >= Opcodes.IFNULL) {
      opcode += Opcodes.IF_ACMPEQ - Opcodes.IFNULL;
      right = WrapperTest.NULL;
    } else {
      right = path.pop();
    }
    String left = path.pop();
    if (WrapperTest.valueOf(left) != null
        && WrapperTest.valueOf(right) != null
        && opcode <= Opcodes.IF_ICMPNE) {
      return run(
          left.equals(right) == (opcode == Opcodes.IF_ICMPEQ) ? jump.label : jump.getNext(), path);
    }
    String taken = run(jump.label, path.with(null));
    String passed = run(jump.getNext(), path);
    return left.equals(UNKNOWN) || right.equals(UNKNOWN)
        ? WrapperTest.either(taken, passed)
        : WrapperTest.choose(WrapperTest.compare(opcode, left, right), taken, passed);
  }

  private String call(MethodInsnNode call, Path path) {
    int count =
        Type.getArgumentCount(call.desc) + (call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1);
    List<String> operands = new ArrayList<>();
    while (operands.size() < count) {
      operands.add(0, path.pop());
    }
    Continuation then = result -> run(call.getNext(), path.with(result));
    LevelCheck asked = ApiCalls.checkAskedBy(call, classes);
    if (asked != null) {
      // The gate's yes means only "perhaps", so the path for no must be allowed for as well.
      String ifOn =
          WrapperTest.choose(
              mayLog(asked, GuardSpec.encode(asked, null), operands),
              then.with(WrapperTest.TRUE),
              WrapperTest.FALSE);
      return WrapperTest.either(then.with(WrapperTest.FALSE), ifOn);
    }
    if (call.desc.endsWith(")V") && LogNames.soundsLikeLogging(call.name)) {
      LevelCheck check = ApiCalls.checkForCall(call.owner, call.name, call.desc, classes);
      if (check != null) {
        return WrapperTest.either(
            then.with(null),
            mayLog(check, LogCall.specOf(check, call.owner, call.name, call.desc), operands));
      }
    }
    if (call.name.equals("ordinal") && classes.isSubtype(call.owner, "java/lang/Enum")) {
      return operands.contains(UNKNOWN)
          ? WrapperTest.TRUE
          : then.with(WrapperTest.ordinal(operands.get(0)));
    }
    if (call.owner.equals("kotlin/jvm/internal/Intrinsics")
        && call.name.equals("checkNotNullParameter")) {
      return then.with(null);
    }
    DeclaredMethod callee =
        call.name.equals("<init>") ? null : classes.resolve(call.owner, call.name, call.desc);
    metFacade |=
        callee != null
            && !callee.hasBody()
            && (call.desc.endsWith(")Z") || LogNames.soundsLikeLogging(call.name));
    return callee == null ? WrapperTest.TRUE : enter(callee, operands, then);
  }

  private static String mayLog(LevelCheck check, String spec, List<String> operands) {
    if (operands.subList(0, check.operands()).contains(UNKNOWN)) {
      return WrapperTest.TRUE;
    }
    return WrapperTest.mayLog(
        spec,
        operands.get(0),
        check.takesLevel() ? operands.get(1) : WrapperTest.NULL,
        check.takesMarker() ? operands.get(check.operands() - 1) : WrapperTest.NULL);
  }

  private interface Continuation {
    String with(@Nullable String result);
  }

  /** One way through one method. A long or a double is a single entry on its stack. */
  private static final class Path {
    final List<String> locals;
    final List<String> stack;
    final Continuation then;

    Path(List<String> locals, List<String> stack, Continuation then) {
      this.locals = locals;
      this.stack = stack;
      this.then = then;
    }

    String pop() {
      return stack.remove(stack.size() - 1);
    }

    /** A copy, with one more value if there is one. */
    Path with(@Nullable String value) {
      Path copy = new Path(locals, new ArrayList<>(stack), then);
      if (value != null) {
        copy.stack.add(value);
      }
      return copy;
    }
  }
}
