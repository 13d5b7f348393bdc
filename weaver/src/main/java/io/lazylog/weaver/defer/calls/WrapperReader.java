package io.lazylog.weaver.defer.calls;

import static io.lazylog.weaver.defer.calls.WrapperPath.UNKNOWN;

import io.lazylog.runtime.guard.WrapperCondition;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the test in a home-made wrapper by running its body on symbols. A path that returns having
 * only read and compared is one on which the call can be skipped; any other lets it through.
 *
 * <p>The dry run could stand in for it, but for wrappers that are handed their logger, as in {@code
 * Logs.debug(log, text)}: it takes only levels from a call's operands, and skips none of those.
 *
 * <p>It models plain constants, loads, {@code iand}, jumps, returns, reads of int and object
 * fields, enum ordinals, level checks, log calls, and calls of methods that it can read and that
 * take no lock. The guard repeats every read, and lets the call through if one throws or its class
 * is not initialised, so no handler is ever entered.
 */
final class WrapperReader {
  private static final int MAX_STEPS = 200;
  private static final int MAX_TEST_LENGTH = 6000;

  private final ClassFiles classes;
  private final WrapperClasses files;

  /** The class that declares the wrapper, which the guard waits for. */
  private final ClassFile home;

  private final Set<String> ownChecks = new HashSet<>();
  private int steps;

  /** Of the path at hand. */
  private WrapperReads reads = WrapperReads.NONE;

  /** How many turns that path has taken which the real call may not take. */
  private int guesses;

  private boolean metHandler;

  /** Whether a path needs what only the running program can tell. */
  private boolean needsDryRun;

  private WrapperReader(ClassFiles classes, ClassFile home) {
    this.classes = classes;
    this.home = home;
    files = new WrapperClasses(classes);
  }

  /** Null unless the class files alone show the whole test. */
  static @Nullable LogCall read(String owner, DeclaredMethod wrapper, ClassFiles classes) {
    List<Type> types = Operands.typesOf(wrapper);
    int receivers = wrapper.is(Opcodes.ACC_STATIC) ? 0 : 1;
    int known = Operands.countBeforeMessage(types);
    List<String> operands = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      operands.add(
          i < known ? WrapperCondition.operand(i, types.get(i).getSort() == Type.OBJECT) : UNKNOWN);
    }
    WrapperReader reader = new WrapperReader(classes, wrapper.owner);
    String test = reader.enter(owner, wrapper, operands, result -> reader.idle());
    if (reader.needsDryRun
        || test.equals(WrapperCondition.TRUE)
        || test.length() > MAX_TEST_LENGTH) {
      return null;
    }
    while (known > receivers && !test.contains(operands.get(known - 1))) {
      known--;
    }
    LogCall call =
        LogCall.ofWrapper(owner, wrapper, reader.files.check(test), types.subList(0, known));
    call.ownChecks.addAll(reader.ownChecks);
    return call;
  }

  /** The test at the end of a path that has done nothing. */
  private String idle() {
    String test = reads.test();
    return test == null ? leaveToDryRun() : test;
  }

  private String leaveToDryRun() {
    needsDryRun = true;
    return WrapperCondition.TRUE;
  }

  /** Follows one of two ways from here. */
  private String branch(boolean isGuess, Supplier<String> way) {
    WrapperReads before = reads;
    guesses += isGuess ? 1 : 0;
    String test = way.get();
    guesses -= isGuess ? 1 : 0;
    reads = before;
    return test;
  }

  /** Whether the guard has yet to wait for this class's initialiser. */
  private boolean mayInitialise(String type) {
    return (!type.equals(home.name) || (home.pool.classAccess() & Opcodes.ACC_INTERFACE) != 0)
        && files.hasInitialiser(type);
  }

  /** Returns the test for a call; {@code then} continues with its result, or null for void. */
  private String enter(
      String owner, DeclaredMethod method, List<String> operands, WrapperPath.Continuation then) {
    boolean isStatic = method.is(Opcodes.ACC_STATIC);
    if (!method.hasBody()
        || method.is(Opcodes.ACC_SYNCHRONIZED)
        || (!isStatic && operands.get(0).equals(UNKNOWN))
        || (!isStatic && (method.owner.pool.classAccess() & Opcodes.ACC_INTERFACE) != 0)) {
      return WrapperCondition.TRUE;
    }
    if (!files.use(owner, method)) {
      return leaveToDryRun();
    }
    if (!isStatic) {
      reads = reads.testing(operands.get(0));
    } else if (mayInitialise(method.owner.name)) {
      reads = reads.calling(method.owner.name);
    }
    if (method.descriptor.equals("()Z") && method.owner.name.equals(home.name)) {
      ownChecks.add(method.name);
    }
    MethodNode body = method.readBody();
    metHandler |= !body.tryCatchBlocks.isEmpty();
    List<String> locals = new ArrayList<>();
    List<Type> types = Operands.typesOf(method);
    for (int i = 0; i < types.size(); i++) {
      locals.addAll(Collections.nCopies(types.get(i).getSize(), operands.get(i)));
    }
    String test =
        run(body.instructions.getFirst(), new WrapperPath(locals, new ArrayList<>(), then));
    if (isStatic) {
      return test;
    }
    String isThisMethod =
        method.isOverridable()
            ? WrapperCondition.inherits(method.owner.name, method.name, operands.get(0))
            : WrapperCondition.compare(Opcodes.IF_ACMPNE, operands.get(0), WrapperCondition.NULL);
    // An empty method that can be overridden is a hook, not a wrapper.
    return steps == 1 && method.isOverridable()
        ? WrapperCondition.TRUE
        : WrapperCondition.choose(isThisMethod, test, WrapperCondition.TRUE);
  }

  private String run(AbstractInsnNode start, WrapperPath path) {
    for (AbstractInsnNode node = start; ; node = node.getNext()) {
      int opcode = node.getOpcode();
      if (opcode >= 0 && ++steps > MAX_STEPS) {
        return WrapperCondition.TRUE;
      } else if (Instructions.isReturn(opcode)) {
        return path.then.with(opcode == Opcodes.RETURN ? null : path.pop());
      } else if (node instanceof JumpInsnNode) {
        return jump((JumpInsnNode) node, path);
      } else if (node instanceof MethodInsnNode) {
        return call((MethodInsnNode) node, path);
      } else if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) {
        if (!readField((FieldInsnNode) node, path)) {
          return WrapperCondition.TRUE;
        }
      } else if (opcode >= 0 && !path.run(node)) {
        return WrapperCondition.TRUE;
      }
    }
  }

  private boolean readField(FieldInsnNode field, WrapperPath path) {
    String target = field.getOpcode() == Opcodes.GETFIELD ? path.pop() : null;
    Type type = Type.getType(field.desc);
    if (!Operands.isIntOrObject(type) || UNKNOWN.equals(target)) {
      return false;
    }
    if (target == null && mayInitialise(field.owner)) {
      if (guesses > 0) {
        return false;
      }
      reads = files.declares(field) ? reads.readingFieldOf(field.owner) : reads;
    }
    String value =
        target == null
            ? WrapperCondition.staticField(field.owner, field.name)
            : WrapperCondition.field(field.owner, field.name, target);
    reads = reads.reading(value, type.getSort() >= Type.ARRAY);
    path.stack.add(value);
    return true;
  }

  private String jump(JumpInsnNode jump, WrapperPath path) {
    int opcode = jump.getOpcode();
    if (opcode == Opcodes.GOTO || opcode == Opcodes.JSR) {
      return opcode == Opcodes.GOTO ? run(jump.label, path) : WrapperCondition.TRUE;
    }
    String right;
    if (opcode <= Opcodes.IFLE) {
      opcode += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
      right = WrapperCondition.FALSE;
    } else if (opcode >= Opcodes.IFNULL) {
      opcode += Opcodes.IF_ACMPEQ - Opcodes.IFNULL;
      right = WrapperCondition.NULL;
    } else {
      right = path.pop();
    }
    String left = path.pop();
    if (WrapperCondition.isConstant(left)
        && WrapperCondition.isConstant(right)
        && opcode <= Opcodes.IF_ICMPNE) {
      return run(
          left.equals(right) == (opcode == Opcodes.IF_ICMPEQ) ? jump.label : jump.getNext(), path);
    }
    boolean isGuess = left.equals(UNKNOWN) || right.equals(UNKNOWN);
    String condition = isGuess ? "" : WrapperCondition.compare(opcode, left, right);
    reads = reads.testing(condition);
    String taken = branch(isGuess, () -> run(jump.label, path.with(null)));
    String passed = branch(isGuess, () -> run(jump.getNext(), path));
    return isGuess
        ? WrapperCondition.either(taken, passed)
        : WrapperCondition.choose(condition, taken, passed);
  }

  private String call(MethodInsnNode call, WrapperPath path) {
    int count =
        Type.getArgumentCount(call.desc) + (call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1);
    List<String> operands = new ArrayList<>();
    while (operands.size() < count) {
      operands.add(0, path.pop());
    }
    WrapperPath.Continuation then = result -> run(call.getNext(), path.with(result));
    LevelCheck asked = ApiCalls.checkAskedBy(call, classes);
    if (asked != null) {
      // The gate's yes means only "perhaps", so the path for no must be allowed for as well.
      String mayLog =
          mayLog(asked, LogCall.specOf(asked, call.owner, call.name, call.desc), operands);
      if (mayLog.equals(WrapperCondition.TRUE)) {
        return mayLog;
      }
      reads = reads.testing(mayLog);
      String ifOff = branch(false, () -> then.with(WrapperCondition.FALSE));
      String ifOn = branch(true, () -> then.with(WrapperCondition.TRUE));
      return WrapperCondition.either(
          WrapperCondition.choose(mayLog, ifOn, WrapperCondition.FALSE), ifOff);
    }
    if (call.desc.endsWith(")V") && LogNames.soundsLikeLogging(call.name)) {
      LevelCheck check = ApiCalls.checkForCall(call.owner, call.name, call.desc, classes);
      if (check != null) {
        String mayLog =
            mayLog(check, LogCall.specOf(check, call.owner, call.name, call.desc), operands);
        reads = reads.testing(mayLog);
        return WrapperCondition.either(mayLog, then.with(null));
      }
    }
    if ((call.name + call.desc).equals("ordinal()I")
        && classes.isSubtype(call.owner, "java/lang/Enum")) {
      if (operands.contains(UNKNOWN)) {
        return WrapperCondition.TRUE;
      }
      reads = reads.reading(WrapperCondition.ordinal(operands.get(0)), false);
      return then.with(WrapperCondition.ordinal(operands.get(0)));
    }
    if (call.owner.equals("kotlin/jvm/internal/Intrinsics")
        && call.name.equals("checkNotNullParameter")) {
      // A null message is skipped like any other, unless the wrapper would catch the exception.
      return operands.get(0).equals(UNKNOWN)
          ? metHandler ? leaveToDryRun() : then.with(null)
          : WrapperCondition.either(
              WrapperCondition.compare(Opcodes.IF_ACMPEQ, operands.get(0), WrapperCondition.NULL),
              then.with(null));
    }
    DeclaredMethod callee =
        call.name.equals("<init>") ? null : classes.resolve(call.owner, call.name, call.desc);
    needsDryRun |=
        callee != null
            && !callee.hasBody()
            && (call.desc.endsWith(")Z") || LogNames.soundsLikeLogging(call.name));
    return callee == null
            || callee.is(Opcodes.ACC_STATIC) != (call.getOpcode() == Opcodes.INVOKESTATIC)
        ? WrapperCondition.TRUE
        : enter(call.owner, callee, operands, then);
  }

  private static String mayLog(LevelCheck check, String spec, List<String> operands) {
    if (operands.subList(0, check.operands()).contains(UNKNOWN)) {
      return WrapperCondition.TRUE;
    }
    return WrapperCondition.mayLog(
        spec,
        operands.get(0),
        check.takesLevel() ? operands.get(1) : WrapperCondition.NULL,
        check.takesMarker() ? operands.get(check.operands() - 1) : WrapperCondition.NULL);
  }
}
