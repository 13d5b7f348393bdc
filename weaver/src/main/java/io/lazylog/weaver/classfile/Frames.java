package io.lazylog.weaver.classfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Stack map frames, made from the types that the verifier will infer and so without loading a
 * class. A list of <i>slots</i> has two entries for a long or a double, where a frame has one.
 */
public final class Frames {
  private final MethodNode method;
  private final AnalyzerAdapter state;

  /**
   * The types after a node, worked out from the frame before it. Frames must be expanded. A {@code
   * new} on the way is given a label, since frames name its uninitialised object by one.
   */
  public Frames(String owner, MethodNode method, AbstractInsnNode last) {
    this.method = method;
    state = new AnalyzerAdapter(owner, method.access, method.name, method.desc, null);
    AbstractInsnNode node = last.getNext();
    boolean isAtFrame = false;
    while (node.getPrevious() != null && !(isAtFrame && node.getPrevious().getOpcode() >= 0)) {
      node = node.getPrevious();
      isAtFrame |= node instanceof FrameNode && !namesNewObject((FrameNode) node);
    }
    for (; node != last.getNext(); node = node.getNext()) {
      if (node.getOpcode() == Opcodes.NEW && labelsOf(node).isEmpty()) {
        method.instructions.insertBefore(node, new LabelNode());
        node.getPrevious().accept(state);
      }
      node.accept(state);
    }
  }

  /** Java 6 may leave frames out, and older class files have none. */
  public static boolean areUsed(int majorVersion, MethodNode method) {
    if (majorVersion != Opcodes.V1_6) {
      return majorVersion > Opcodes.V1_6;
    }
    boolean hasFrames = false;
    boolean branches = !method.tryCatchBlocks.isEmpty();
    for (AbstractInsnNode node : method.instructions) {
      if (node.getOpcode() == Opcodes.JSR) {
        return false;
      }
      hasFrames |= node instanceof FrameNode;
      branches |= !Instructions.jumpTargets(node).isEmpty();
    }
    return hasFrames || !branches;
  }

  /** The type of such an object is known only from the instruction that made it. */
  private static boolean namesNewObject(FrameNode frame) {
    for (List<Object> types : Arrays.asList(frame.local, frame.stack)) {
      for (Object type : types) {
        if (type instanceof LabelNode) {
          return true;
        }
      }
    }
    return false;
  }

  public List<Object> localSlots() {
    return withLabelNodes(state.locals);
  }

  public List<Object> stackSlots() {
    return withLabelNodes(state.stack);
  }

  public static FrameNode frame(List<Object> localSlots, List<Object> stackSlots) {
    List<Object> locals = localEntries(localSlots);
    List<Object> stack = entries(stackSlots);
    return new FrameNode(
        Opcodes.F_NEW, locals.size(), locals.toArray(), stack.size(), stack.toArray());
  }

  /** The slots of a frame's locals or stack. */
  public static List<Object> slots(List<Object> entries) {
    List<Object> slots = new ArrayList<>();
    for (Object type : entries) {
      slots.add(type);
      if (isWide(type)) {
        slots.add(Opcodes.TOP);
      }
    }
    return slots;
  }

  /** The slots that a value of this type takes. */
  public static List<Object> slotsOf(Type type) {
    switch (type.getSort()) {
      case Type.VOID:
        return Collections.emptyList();
      case Type.LONG:
        return Arrays.asList(Opcodes.LONG, Opcodes.TOP);
      case Type.DOUBLE:
        return Arrays.asList(Opcodes.DOUBLE, Opcodes.TOP);
      case Type.FLOAT:
        return Collections.singletonList(Opcodes.FLOAT);
      default:
        return Collections.singletonList(
            type.getSort() < Type.ARRAY ? Opcodes.INTEGER : type.getInternalName());
    }
  }

  /** The local slots with which a method starts, or a constructor that has no frames. */
  public static List<Object> atEntry(String owner, MethodNode method) {
    List<Object> slots = new ArrayList<>();
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      slots.add(owner);
    }
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      slots.addAll(slotsOf(parameter));
    }
    return slots;
  }

  /** Cuts the slots to a count, or fills them up with unusable ones. */
  public static List<Object> resized(List<Object> slots, int count) {
    List<Object> resized = new ArrayList<>(count + 4);
    for (int i = 0; i < count; i++) {
      resized.add(i < slots.size() ? slots.get(i) : Opcodes.TOP);
    }
    return resized;
  }

  public static void setLocals(FrameNode frame, List<Object> localSlots) {
    frame.local = localEntries(localSlots);
  }

  /** The frame at the same offset as this node and after it, if there is one. */
  public static @Nullable FrameNode following(AbstractInsnNode node) {
    for (AbstractInsnNode at = node.getNext();
        at != null && at.getOpcode() < 0;
        at = at.getNext()) {
      if (at instanceof FrameNode) {
        return (FrameNode) at;
      }
    }
    return null;
  }

  /**
   * Inserts code before an instruction, so that jumps to that instruction run it too. The
   * expression that the instruction begins is over by {@code last}.
   */
  public static void insertBefore(
      MethodNode method, AbstractInsnNode instruction, InsnList code, AbstractInsnNode last) {
    if (instruction.getOpcode() == Opcodes.NEW) {
      // Frames name the new object by the offset of its instruction, which is about to change.
      LabelNode moved = new LabelNode();
      code.add(moved);
      List<LabelNode> formerNames = labelsOf(instruction);
      for (AbstractInsnNode at = instruction; at != last; at = at.getNext()) {
        for (int i = 0; at instanceof FrameNode && i < formerNames.size(); i++) {
          Collections.replaceAll(((FrameNode) at).local, formerNames.get(i), moved);
          Collections.replaceAll(((FrameNode) at).stack, formerNames.get(i), moved);
        }
      }
    }
    method.instructions.insertBefore(instruction, code);
  }

  private static List<LabelNode> labelsOf(AbstractInsnNode instruction) {
    List<LabelNode> labels = new ArrayList<>();
    for (AbstractInsnNode at = instruction.getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      if (at instanceof LabelNode) {
        labels.add((LabelNode) at);
      }
    }
    return labels;
  }

  private List<Object> withLabelNodes(List<Object> slots) {
    List<Object> copy = new ArrayList<>();
    for (Object type : slots) {
      copy.add(type instanceof Label ? nodeOf((Label) type) : type);
    }
    return copy;
  }

  private AbstractInsnNode nodeOf(Label label) {
    AbstractInsnNode node = method.instructions.getFirst();
    while (!(node instanceof LabelNode && ((LabelNode) node).getLabel().equals(label))) {
      node = node.getNext();
    }
    return node;
  }

  private static List<Object> localEntries(List<Object> slots) {
    List<Object> locals = entries(slots);
    while (!locals.isEmpty() && locals.get(locals.size() - 1).equals(Opcodes.TOP)) {
      locals.remove(locals.size() - 1);
    }
    return locals;
  }

  static List<Object> entries(List<Object> slots) {
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < slots.size(); i += isWide(slots.get(i)) ? 2 : 1) {
      entries.add(slots.get(i));
    }
    return entries;
  }

  private static boolean isWide(Object type) {
    return type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE);
  }
}
