package io.lazylog.weaver.classfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Checks a method against its stack map frames as the JVM will (JVMS 4.10.1), as far as added code
 * can get that wrong: which frames exist, the kind of each local, and the height of the stack. It
 * loads no class, and so takes any reference for any other.
 */
public final class FrameCheck {
  /** A local's kind is the opcode that loads it, or one of these. */
  private static final byte UNUSABLE = 0;

  private static final byte UNCONSTRUCTED_THIS = 1;
  private static final int UNREACHABLE = -1;

  private final MethodNode method;
  private final byte[] locals;
  private final List<TryCatchBlockNode> openBlocks = new ArrayList<>();
  private int height;
  private boolean awaitsSuperCall;

  private FrameCheck(MethodNode method) {
    this.method = method;
    locals = new byte[method.maxLocals + 1];
    awaitsSuperCall = method.name.equals("<init>");
    int slot = 0;
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      locals[slot++] = awaitsSuperCall ? UNCONSTRUCTED_THIS : (byte) Opcodes.ALOAD;
    }
    for (Type type : Type.getArgumentTypes(method.desc)) {
      locals[slot] = (byte) type.getOpcode(Opcodes.ILOAD);
      slot += type.getSize();
    }
  }

  /** Returns what the verifier would object to, or null. The frames must be expanded. */
  public static @Nullable String firstFault(MethodNode method) {
    try {
      new FrameCheck(method).run();
      return null;
    } catch (IllegalArgumentException fault) {
      return fault.getMessage();
    } catch (IndexOutOfBoundsException fault) {
      return "a local is beyond the limit";
    }
  }

  private void run() {
    boolean atFrame = false;
    boolean handlersFit = true;
    for (AbstractInsnNode node = method.instructions.getFirst();
        node != null;
        node = node.getNext()) {
      if (node.getOpcode() >= 0) {
        require(height != UNREACHABLE, "code after a jump has no frame");
        for (int i = 0; !handlersFit && i < openBlocks.size(); i++) {
          requireFits(frameAt(openBlocks.get(i).handler), 1);
        }
        handlersFit = !execute(node);
        atFrame = false;
      } else if (node instanceof LabelNode) {
        handlersFit &= !openBlocksAt((LabelNode) node);
      } else if (node instanceof FrameNode) {
        require(!atFrame, "two frames are at one offset");
        if (height != UNREACHABLE) {
          requireFits((FrameNode) node, height);
        }
        adopt((FrameNode) node);
        atFrame = true;
        handlersFit = false;
      }
    }
    require(height == UNREACHABLE, "the code runs off its end");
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

  /** Returns whether the locals changed. */
  private boolean execute(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    height -= StackSlots.popped(node);
    require(height >= 0, "the stack underflows");
    boolean isSuperCall = awaitsSuperCall && height == 0 && Instructions.isConstructorCall(node);
    height += StackSlots.pushed(node);
    require(height <= method.maxStack, "the stack outgrows its limit");
    if (Instructions.isLoad(opcode)) {
      byte kind = locals[((VarInsnNode) node).var];
      require(
          kind == opcode || (kind == UNCONSTRUCTED_THIS && opcode == Opcodes.ALOAD),
          "a local is read as what it is not");
    } else if (Instructions.isStore(opcode)) {
      store(((VarInsnNode) node).var, (byte) (opcode - Opcodes.ISTORE + Opcodes.ILOAD));
      return true;
    } else if (isSuperCall) {
      awaitsSuperCall = false;
      for (int slot = 0; slot < locals.length; slot++) {
        locals[slot] = locals[slot] == UNCONSTRUCTED_THIS ? (byte) Opcodes.ALOAD : locals[slot];
      }
    } else if (opcode >= Opcodes.IFEQ) {
      require(
          !awaitsSuperCall || !Instructions.isReturn(opcode),
          "a constructor returns before it has called another");
      List<LabelNode> targets = Instructions.jumpTargets(node);
      for (int i = 0; i < targets.size(); i++) {
        requireFits(frameAt(targets.get(i)), height);
      }
      height = Instructions.fallsThrough(opcode) ? height : UNREACHABLE;
    }
    return isSuperCall;
  }

  private void store(int slot, byte kind) {
    if (slot > 0 && isWide(locals[slot - 1])) {
      locals[slot - 1] = UNUSABLE;
    }
    locals[slot] = kind;
    if (isWide(kind)) {
      locals[slot + 1] = UNUSABLE;
    }
  }

  private void requireFits(FrameNode frame, int stackHeight) {
    require(stackHeight == heightOf(frame), "a frame has another stack height");
    for (int i = 0, slot = 0; i < frame.local.size(); i++) {
      byte kind = kindOf(frame.local.get(i));
      require(kind == UNUSABLE || kind == locals[slot], "a frame has another type in a local");
      slot += isWide(kind) ? 2 : 1;
    }
    require(
        !awaitsSuperCall || frame.local.contains(Opcodes.UNINITIALIZED_THIS),
        "a frame forgets that this is not yet constructed");
  }

  private void adopt(FrameNode frame) {
    Arrays.fill(locals, UNUSABLE);
    awaitsSuperCall = false;
    for (int i = 0, slot = 0; i < frame.local.size(); i++) {
      locals[slot] = kindOf(frame.local.get(i));
      awaitsSuperCall |= locals[slot] == UNCONSTRUCTED_THIS;
      slot += isWide(locals[slot]) ? 2 : 1;
    }
    height = heightOf(frame);
  }

  private static FrameNode frameAt(LabelNode label) {
    FrameNode frame = Frames.following(label);
    require(frame != null, "a jump's target has no frame");
    return requireNonNull(frame);
  }

  private static int heightOf(FrameNode frame) {
    int slots = 0;
    for (int i = 0; i < frame.stack.size(); i++) {
      slots += isWide(kindOf(frame.stack.get(i))) ? 2 : 1;
    }
    return slots;
  }

  private static byte kindOf(Object type) {
    if (!(type instanceof Integer) || type.equals(Opcodes.NULL)) {
      return Opcodes.ALOAD;
    }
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
    return type.equals(Opcodes.TOP) ? UNUSABLE : UNCONSTRUCTED_THIS;
  }

  private static boolean isWide(byte kind) {
    return kind == Opcodes.LLOAD || kind == Opcodes.DLOAD;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
