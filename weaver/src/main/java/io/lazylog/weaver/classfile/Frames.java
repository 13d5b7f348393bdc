package io.lazylog.weaver.classfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final AnalyzerAdapter state;
  private final Map<Label, LabelNode> labels = new HashMap<>();

  /** Passed, but not yet worked out. A later frame makes that needless. */
  private final List<AbstractInsnNode> pending = new ArrayList<>();

  /** Starts at the method's entry. Its frames must be expanded. */
  public Frames(String owner, MethodNode method) {
    state = new AnalyzerAdapter(owner, method.access, method.name, method.desc, null);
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

  /** Moves past a node of the method. */
  public void step(AbstractInsnNode node) {
    if (node instanceof LabelNode) {
      labels.put(((LabelNode) node).getLabel(), (LabelNode) node);
    }
    if (node instanceof FrameNode && !namesNewObject((FrameNode) node)) {
      // The labels at this offset stay, since a new that follows is named after them.
      int firstKept = pending.size();
      while (firstKept > 0 && pending.get(firstKept - 1).getOpcode() < 0) {
        firstKept--;
      }
      pending.subList(0, firstKept).clear();
    }
    pending.add(node);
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

  private AnalyzerAdapter current() {
    for (AbstractInsnNode node : pending) {
      node.accept(state);
    }
    pending.clear();
    return state;
  }

  /** Gives each {@code new} the label by which frames name its uninitialised object. */
  public static void labelAllocations(MethodNode method) {
    for (AbstractInsnNode node = method.instructions.getFirst();
        node != null;
        node = node.getNext()) {
      if (node.getOpcode() == Opcodes.NEW && labelsOf(node).isEmpty()) {
        method.instructions.insertBefore(node, new LabelNode());
      }
    }
  }

  public List<Object> localSlots() {
    return withLabelNodes(current().locals);
  }

  public List<Object> stackSlots() {
    return withLabelNodes(current().stack);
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
      copy.add(type instanceof Label ? requireNonNull(labels.get(type)) : type);
    }
    return copy;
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
