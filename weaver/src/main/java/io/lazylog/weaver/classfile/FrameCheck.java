package io.lazylog.weaver.classfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Checks a method against its stack map frames as the JVM will (JVMS 4.10.1), but loads no class:
 * any two class types pass as assignable. Added code only copies those.
 */
public final class FrameCheck {
  private final MethodNode method;
  private final AnalyzerAdapter state;
  private final Map<LabelNode, Expected> atLabels = new HashMap<>();
  private final List<TryCatchBlockNode> openBlocks = new ArrayList<>();

  private FrameCheck(String owner, MethodNode method) {
    this.method = method;
    state = new AnalyzerAdapter(owner, method.access, method.name, method.desc, null);
  }

  /** Returns what the verifier would object to, or null. The frames must be expanded. */
  public static @Nullable String firstFault(String owner, MethodNode method) {
    try {
      new FrameCheck(owner, method).run();
      return null;
    } catch (IllegalArgumentException fault) {
      return fault.getMessage();
    } catch (IndexOutOfBoundsException fault) {
      return "the stack underflows";
    }
  }

  private void run() {
    Frames.labelAllocations(method);
    boolean atFrame = false;
    boolean handlersAreChecked = true;
    for (AbstractInsnNode node = method.instructions.getFirst();
        node != null;
        node = node.getNext()) {
      if (node instanceof LabelNode) {
        handlersAreChecked &= !openBlocksAt((LabelNode) node);
      } else if (node instanceof FrameNode) {
        require(!atFrame, "two frames are at one offset");
        if (state.locals != null) {
          requireFits(new Expected((FrameNode) node), state.stack);
        }
        atFrame = true;
        handlersAreChecked = false;
      } else if (node.getOpcode() >= 0) {
        require(state.locals != null, "code after a jump has no frame");
        if (!handlersAreChecked) {
          checkHandlers();
        }
        atFrame = false;
        handlersAreChecked =
            !Instructions.isStore(node.getOpcode()) && !Instructions.isConstructorCall(node);
        checkInstruction(node);
      }
      node.accept(state);
      require(
          state.stack == null || state.stack.size() <= method.maxStack,
          "the stack outgrows its limit");
    }
    require(state.locals == null, "the code runs off its end");
  }

  /** Returns whether a block starts here. */
  private boolean openBlocksAt(LabelNode label) {
    boolean opens = false;
    for (int i = 0; i < method.tryCatchBlocks.size(); i++) {
      TryCatchBlockNode block = method.tryCatchBlocks.get(i);
      if (block.start == label) {
        opens = openBlocks.add(block);
      }
      if (block.end == label) {
        openBlocks.remove(block);
      }
    }
    return opens;
  }

  private void checkHandlers() {
    for (TryCatchBlockNode block : openBlocks) {
      requireFits(expectedAt(block.handler), Collections.singletonList("java/lang/Throwable"));
    }
  }

  private void checkInstruction(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof VarInsnNode) {
      int slot = ((VarInsnNode) node).var;
      require(slot < method.maxLocals, "a local is beyond the limit");
      if (Instructions.isLoad(opcode)) {
        Object type = slot < state.locals.size() ? state.locals.get(slot) : Opcodes.TOP;
        require(loadOpcodeOf(type) == opcode, "a local is read as what it is not");
      }
    } else if (Instructions.isReturn(opcode)) {
      require(
          !method.name.equals("<init>") || !state.locals.contains(Opcodes.UNINITIALIZED_THIS),
          "a constructor returns before it has called another");
    } else if (opcode >= Opcodes.IFEQ) {
      for (LabelNode target : Instructions.jumpTargets(node)) {
        requireFits(
            expectedAt(target),
            state.stack.subList(0, state.stack.size() - StackSlots.popped(node)));
      }
    }
  }

  private void requireFits(Expected frame, List<Object> stack) {
    require(stack.size() == frame.stack.size(), "a frame has another stack height");
    for (int i = 0; i < stack.size(); i++) {
      require(fits(stack.get(i), frame.stack.get(i)), "a frame has another type on the stack");
    }
    for (int i = 0; i < frame.locals.size(); i++) {
      require(
          fits(i < state.locals.size() ? state.locals.get(i) : Opcodes.TOP, frame.locals.get(i)),
          "a frame has another type in a local");
    }
    require(
        !method.name.equals("<init>")
            || !state.locals.contains(Opcodes.UNINITIALIZED_THIS)
            || frame.locals.contains(Opcodes.UNINITIALIZED_THIS),
        "a frame forgets that this is not yet constructed");
  }

  private Expected expectedAt(LabelNode label) {
    Expected expected = atLabels.get(label);
    if (expected == null) {
      FrameNode frame = Frames.following(label);
      require(frame != null, "a jump's target has no frame");
      expected = new Expected(requireNonNull(frame));
      atLabels.put(label, expected);
    }
    return expected;
  }

  private static boolean fits(Object actual, Object expected) {
    if (expected instanceof String) {
      return actual instanceof String || actual.equals(Opcodes.NULL);
    }
    return expected instanceof LabelNode
        ? actual instanceof Label
        : expected.equals(Opcodes.TOP) || expected.equals(actual);
  }

  private static int loadOpcodeOf(Object type) {
    if (type.equals(Opcodes.INTEGER)) {
      return Opcodes.ILOAD;
    }
    if (type.equals(Opcodes.LONG)) {
      return Opcodes.LLOAD;
    }
    if (type.equals(Opcodes.FLOAT)) {
      return Opcodes.FLOAD;
    }
    if (type.equals(Opcodes.DOUBLE)) {
      return Opcodes.DLOAD;
    }
    return type.equals(Opcodes.TOP) ? Opcodes.NOP : Opcodes.ALOAD;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  private static final class Expected {
    final List<Object> locals;
    final List<Object> stack;

    Expected(FrameNode frame) {
      locals = Frames.slots(frame.local);
      stack = Frames.slots(frame.stack);
    }
  }
}
