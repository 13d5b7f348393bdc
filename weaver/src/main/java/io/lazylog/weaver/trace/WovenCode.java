package io.lazylog.weaver.trace;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Link;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.StackSlots;
import io.lazylog.weaver.link.LinkWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The code that the weaver put around a body marker, freed from everything that would add a member
 * to the class or name a type of AspectJ's. Each advice call becomes a link.
 */
final class WovenCode {
  final MethodNode method;
  final AbstractInsnNode marker;

  /** The aspects whose advice is here. */
  final Set<String> aspects = new HashSet<>();

  /** The slots that the code reads, by their original numbers. */
  final BitSet usedSlots = new BitSet();

  /** The woven code's locals at the marker, and at each call of the throwing advice. */
  private final Map<AbstractInsnNode, List<Object>> localsAt = new HashMap<>();

  private final List<AbstractInsnNode> throwingCalls = new ArrayList<>();
  private final LinkWriter links;
  private final AddedLocals slots;

  WovenCode(String owner, MethodNode woven, LinkWriter links, AddedLocals slots)
      throws UntraceableMethod {
    method = woven;
    this.links = links;
    this.slots = slots;
    marker = survey(owner);
    int joinPointSlot = dropJoinPointCreation();
    dropUnusedCopies(joinPointSlot);
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node instanceof VarInsnNode) {
        VarInsnNode access = (VarInsnNode) node;
        access.var = access.var == joinPointSlot ? slots.joinPoint : slots.advice + access.var;
      } else if (node instanceof MethodInsnNode && node != marker) {
        relink((MethodInsnNode) node);
      } else if (node instanceof LineNumberNode) {
        method.instructions.remove(node);
      }
    }
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof FieldInsnNode) {
        throw new UntraceableMethod("the weaver uses the field " + ((FieldInsnNode) node).name);
      }
    }
  }

  /** Whether the weaver did anything to this method of a skeleton. */
  static boolean isWoven(MethodNode method) {
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof FieldInsnNode && ((FieldInsnNode) node).name.startsWith("ajc$")) {
        return !method.name.startsWith("ajc$");
      }
    }
    return false;
  }

  /** Every slot at the marker, given the method's own. */
  List<Object> slotsAtMarker(List<Object> ownSlots) {
    return combine(ownSlots, requireNonNull(localsAt.get(marker)));
  }

  /** Completes the frames. Past the body, nothing is known of the method's own locals. */
  void finish(List<Object> ownSlotsAtEntry) {
    List<Object> own = ownSlotsAtEntry;
    for (AbstractInsnNode node : method.instructions) {
      if (node == marker) {
        own = Collections.emptyList();
      } else if (node instanceof FrameNode) {
        Frames.setLocals((FrameNode) node, combine(own, Frames.slots(((FrameNode) node).local)));
      }
    }
    for (AbstractInsnNode call : throwingCalls) {
      InsnList report =
          HookFailureHandler.around(
              links.call(Link.THROWING, ""),
              combine(own, requireNonNull(localsAt.get(call))),
              method);
      // A second aspect on the same method then has nothing to report.
      report.add(new InsnNode(Opcodes.ACONST_NULL));
      report.add(new VarInsnNode(Opcodes.ASTORE, slots.joinPoint));
      replace(call, report);
    }
  }

  private List<Object> combine(List<Object> ownSlots, List<Object> wovenSlots) {
    List<Object> used = new ArrayList<>(wovenSlots);
    for (int slot = 0; slot < used.size(); slot++) {
      used.set(slot, usedSlots.get(slot) ? used.get(slot) : Opcodes.TOP);
    }
    return slots.combine(ownSlots, used);
  }

  /** Finds the marker, and notes the locals wherever a new frame will be needed. */
  private AbstractInsnNode survey(String owner) throws UntraceableMethod {
    Frames state = new Frames(owner, method);
    AbstractInsnNode found = null;
    for (AbstractInsnNode node : method.instructions) {
      boolean isMarker = Skeleton.isBodyMarker(node);
      if (isMarker
          || (node instanceof MethodInsnNode && ((MethodInsnNode) node).name.equals("throwing"))) {
        if (state.stackSlots().size() != StackSlots.popped(node) || (isMarker && found != null)) {
          throw new UntraceableMethod("the weaver's code has an unexpected shape");
        }
        localsAt.put(node, state.localSlots());
        found = isMarker ? node : found;
      }
      state.step(node);
    }
    if (found == null) {
      throw new UntraceableMethod("the weaver moved the body");
    }
    return found;
  }

  /** Also drops a constructor's call of its superclass. Returns the join point's slot, or -1. */
  private int dropJoinPointCreation() {
    int slot = -1;
    boolean dropping = method.name.equals("<init>");
    boolean atStore = false;
    for (AbstractInsnNode node : method.instructions.toArray()) {
      dropping |=
          node instanceof FieldInsnNode && ((FieldInsnNode) node).name.startsWith("ajc$tjp");
      if (node.getOpcode() < 0 || !dropping) {
        continue;
      }
      method.instructions.remove(node);
      slot = atStore ? ((VarInsnNode) node).var : slot;
      dropping = !atStore && !Instructions.isConstructorCall(node);
      atStore = node instanceof MethodInsnNode && ((MethodInsnNode) node).name.equals("makeJP");
    }
    return slot;
  }

  /** The weaver copied each argument for the join point that is now gone. */
  private void dropUnusedCopies(int joinPointSlot) {
    findUsedSlots(joinPointSlot);
    for (AbstractInsnNode node : method.instructions.toArray()) {
      AbstractInsnNode source = node.getPrevious();
      if (Instructions.isStore(node.getOpcode())
          && !usedSlots.get(((VarInsnNode) node).var)
          && (Instructions.isLoad(source.getOpcode())
              || source.getOpcode() == Opcodes.ACONST_NULL)) {
        method.instructions.remove(source);
        method.instructions.remove(node);
      }
    }
    findUsedSlots(joinPointSlot);
  }

  private void findUsedSlots(int joinPointSlot) {
    usedSlots.clear();
    for (AbstractInsnNode node : method.instructions) {
      if (Instructions.isLoad(node.getOpcode()) && ((VarInsnNode) node).var != joinPointSlot) {
        usedSlots.set(((VarInsnNode) node).var);
      }
    }
  }

  private void relink(MethodInsnNode call) throws UntraceableMethod {
    if (call.owner.equals("org/aspectj/runtime/internal/Conversions")
        && call.name.endsWith("Object")) {
      replace(
          call,
          call.desc.startsWith("()")
              ? only(new InsnNode(Opcodes.ACONST_NULL))
              : LinkWriter.box(Type.getArgumentTypes(call.desc)[0]));
    } else if (call.owner.equals("org/aspectj/runtime/internal/CFlowCounter")) {
      FieldInsnNode counter = (FieldInsnNode) requireNonNull(Instructions.previous(call));
      method.instructions.remove(counter);
      replace(
          call,
          links.call(
              call.name.equals("isValid") ? Link.IS_IN_FLOW : Link.FLOW_STEP,
              call.name + " " + counter.owner + counter.name));
    } else if (call.name.equals("aspectOf")) {
      aspects.add(ClassNames.dotted(call.owner));
      method.instructions.remove(call);
    } else if (call.name.equals("enter")) {
      InsnList entry = only(new InsnNode(Opcodes.DUP));
      entry.add(new VarInsnNode(Opcodes.ASTORE, slots.entered));
      entry.add(links.call(Link.ENTER, ""));
      replace(call, entry);
    } else if (call.name.equals("observed")) {
      replace(call, links.call(Link.IS_OBSERVED, ""));
    } else if (call.name.equals("exit") || call.name.equals("constructed")) {
      replace(call, links.call(call.name.equals("exit") ? Link.EXIT : Link.CONSTRUCTED, ""));
    } else if (call.name.equals("throwing")) {
      throwingCalls.add(call);
    } else if (!call.owner.startsWith("java/lang/")) {
      throw new UntraceableMethod(
          "the weaver calls " + ClassNames.dotted(call.owner) + "." + call.name);
    }
  }

  private void replace(AbstractInsnNode node, InsnList code) {
    method.instructions.insert(node, code);
    method.instructions.remove(node);
  }

  private static InsnList only(AbstractInsnNode node) {
    InsnList code = new InsnList();
    code.add(node);
    return code;
  }
}
