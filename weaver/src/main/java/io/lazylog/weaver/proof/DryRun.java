package io.lazylog.weaver.proof;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.proof.Term;
import io.lazylog.weaver.classfile.Instructions;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * One way through a logger's method, and through all that it calls. It ends with {@link MayAct}, or
 * returns having done nothing.
 */
final class DryRun extends Interpreter<Symbol> {
  private static final int MAX_DEPTH = 32;

  private final LoadedClass owner;
  private final Premises premises;
  private final DryInstructions instructions;
  private final int depth;

  DryRun(LoadedClass owner, Premises premises, int depth) {
    super(Opcodes.ASM9);
    this.owner = owner;
    this.premises = premises;
    this.depth = depth;
    instructions = new DryInstructions(owner, premises);
  }

  /** Runs a call that the owner's code makes. */
  Symbol enter(MethodInsnNode call, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    LoadedClass.Body body = link(call, operands);
    String callee = body.owner.type.getName() + "." + call.name;
    // The guard's own call was linked by another class, which is not known here.
    MayAct.unless(depth == 0 || owner.mayUse(body), "may not call " + callee);
    Symbol answer = ClosedJdk.resultOf(body, operands, premises);
    if (answer != null) {
      return answer;
    }
    try {
      MayAct.unless(depth < MAX_DEPTH, "is too many calls deep");
      MayAct.unless(body.method.hasBody(), "has no code to read");
      // Without the lock, a change of the level might never be seen.
      MayAct.unless(!body.method.is(Opcodes.ACC_SYNCHRONIZED), "takes a lock");
      // Mockito redefines Object for every mock.
      if (body.owner.type != Object.class) {
        premises.trustFileOf(body.owner.type);
      }
      if (call.getOpcode() == Opcodes.INVOKESTATIC) {
        premises.initialise(body.owner.type);
      }
      return new DryRun(body.owner, premises, depth + 1).run(body.method.sharedBody(), operands);
    } catch (MayAct end) {
      throw end.leaving(body, callee);
    }
  }

  private LoadedClass.Body link(MethodInsnNode call, List<Symbol> operands)
      throws ReflectiveOperationException {
    Class<?> named = depth == 0 ? owner.load(call.owner) : owner.link(call.owner);
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    Class<?> actual = isStatic ? named : premises.classOf(operands.get(0));
    MayAct.unless(
        actual != null, "calls " + call.name + " on null, or on an object that is unknown");
    LoadedClass.Body body;
    if (isStatic || call.getOpcode() == Opcodes.INVOKESPECIAL) {
      // A super call starts at the caller's superclass, whichever ancestor it names.
      boolean isSuperCall =
          !isStatic
              && !call.name.equals("<init>")
              && !named.isInterface()
              && named != owner.type
              && named.isAssignableFrom(owner.type);
      body =
          LoadedClass.of(isSuperCall ? owner.type.getSuperclass() : named)
              .resolve(call.name, call.desc);
    } else {
      body = LoadedClass.of(named).dispatch(requireNonNull(actual), call.name, call.desc);
    }
    MayAct.unless(
        body.method.is(Opcodes.ACC_STATIC) == isStatic
            && named.isAssignableFrom(requireNonNull(actual))
            && (body.owner.type == named || !call.name.equals("<init>")),
        "cannot be linked to " + call.name);
    return body;
  }

  private Symbol run(MethodNode method, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    Frame<Symbol> frame = new Frame<>(method.maxLocals, method.maxStack);
    int slot = 0;
    for (Symbol operand : operands) {
      frame.setLocal(slot, operand);
      slot += operand.getSize();
    }
    boolean isOfLogger = !owner.isOfJdk() || owner.type.getName().startsWith("java.util.logging.");
    boolean callerHandles = premises.isUnderHandler;
    AbstractInsnNode node = method.instructions.getFirst();
    while (!Instructions.isReturn(node.getOpcode())) {
      premises.spendStep();
      List<TryCatchBlockNode> handlers =
          Instructions.blocksAround(method, method.instructions.indexOf(node));
      premises.isUnderHandler = callerHandles || !handlers.isEmpty();
      premises.isInLogger = isOfLogger;
      try {
        LabelNode target = Branches.targetOf(node, frame, premises);
        if (node.getOpcode() >= 0) {
          frame.execute(node, this);
        }
        node = target == null ? node.getNext() : target;
      } catch (MessageFault fault) {
        node = fault.catchIn(handlers, frame, premises);
      }
    }
    return node.getOpcode() == Opcodes.RETURN ? Symbol.OPEN_NUMBER : frame.pop();
  }

  private Symbol execute(AbstractInsnNode node, List<Symbol> operands) throws AnalyzerException {
    try {
      if (node instanceof MethodInsnNode) {
        return call((MethodInsnNode) node, operands);
      }
      if (node instanceof InvokeDynamicInsnNode) {
        return callDynamic((InvokeDynamicInsnNode) node, operands);
      }
      return Instructions.jumpTargets(node).isEmpty()
          ? instructions.run(node, operands)
          : Symbol.OPEN_NUMBER;
    } catch (ReflectiveOperationException | NullPointerException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      boolean isOfProgram =
          failure instanceof NullPointerException || failure instanceof InvocationTargetException;
      premises.restOn(operands);
      throw new MayAct(
          isOfProgram ? MayAct.Kind.EXPECTED : MayAct.Kind.OTHER,
          "fails with " + cause.getClass().getName());
    }
  }

  private Symbol call(MethodInsnNode call, List<Symbol> operands)
      throws ReflectiveOperationException, AnalyzerException {
    Symbol result = DeclaredLoggers.resultOf(call, operands, owner, premises);
    result = result != null ? result : UnreadCalls.resultOf(call, operands, owner, premises);
    return result != null ? result : enter(call, operands);
  }

  private Symbol callDynamic(InvokeDynamicInsnNode call, List<Symbol> operands)
      throws ReflectiveOperationException {
    Type result = Type.getReturnType(call.desc);
    // A facade may be woven itself. Its guard can only make it do less than this.
    if (call.bsm.getOwner().equals(WovenFormat.ENTRY_CLASS)
        && WovenFormat.linkNamed(call.name).isGuard()) {
      return Symbol.of(Term.number(1), result);
    }
    // A twin would do what the logger does.
    if (call.bsm.getOwner().equals(WovenFormat.ENTRY_CLASS)
        && WovenFormat.linkNamed(call.name) == Link.LOCATE) {
      return Symbol.of(Term.constant(null), result);
    }
    if (call.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
      Texts.concatenate(call.desc, operands, premises);
    } else {
      MayAct.unless(
          call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory"), "makes a dynamic call");
      owner.link(result.getInternalName());
    }
    return Symbol.open(result);
  }

  @Override
  public Symbol newValue(@Nullable Type type) {
    return Symbol.OPEN_NUMBER;
  }

  @Override
  public Symbol newOperation(AbstractInsnNode node) throws AnalyzerException {
    return execute(node, Collections.emptyList());
  }

  @Override
  public Symbol copyOperation(AbstractInsnNode node, Symbol value) {
    return value;
  }

  @Override
  public Symbol unaryOperation(AbstractInsnNode node, Symbol value) throws AnalyzerException {
    return execute(node, Collections.singletonList(value));
  }

  @Override
  public Symbol binaryOperation(AbstractInsnNode node, Symbol first, Symbol second)
      throws AnalyzerException {
    return execute(node, Arrays.asList(first, second));
  }

  @Override
  public Symbol ternaryOperation(AbstractInsnNode node, Symbol array, Symbol index, Symbol value)
      throws AnalyzerException {
    return execute(node, Arrays.asList(array, index, value));
  }

  @Override
  public Symbol naryOperation(AbstractInsnNode node, List<? extends Symbol> values)
      throws AnalyzerException {
    return execute(node, new ArrayList<>(values));
  }

  @Override
  public void returnOperation(AbstractInsnNode node, Symbol value, Symbol expected) {
    throw new IllegalStateException("a dry run ends before it");
  }

  @Override
  public Symbol merge(Symbol first, Symbol second) {
    throw new IllegalStateException("a dry run takes one way");
  }
}
