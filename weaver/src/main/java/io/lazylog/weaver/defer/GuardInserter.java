package io.lazylog.weaver.defer;

import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.link.LinkWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts guards into a method, with the two frames that each needs. */
final class GuardInserter {
  private GuardInserter() {}

  static void insert(String owner, CodeFlow flow, List<Guard> guards, boolean withFrames) {
    MethodNode method = flow.method;
    List<AbstractInsnNode> starts = new ArrayList<>();
    for (Guard guard : guards) {
      StoredLocals.forgetTemporaries(flow, guard.resume, guard.storedSlots);
      starts.add(flow.at(guard.first));
    }
    for (int i = 0; i < guards.size(); i++) {
      Guard guard = guards.get(i);
      method.instructions.insert(guard.last, guard.done);
      Frames.insertBefore(method, starts.get(i), guard.code, guard.last);
    }
    if (withFrames) {
      addFrames(owner, method, guards);
    }
    int temporaries = 0;
    for (Guard guard : guards) {
      temporaries = Math.max(temporaries, guard.temporaries);
    }
    method.maxLocals += temporaries;
    method.maxStack += LinkWriter.MAX_STACK;
  }

  private static void addFrames(String owner, MethodNode method, List<Guard> guards) {
    Map<AbstractInsnNode, Guard> byNode = new HashMap<>();
    for (Guard guard : guards) {
      byNode.put(guard.decision, guard);
      byNode.put(guard.done, guard);
    }
    Frames.labelAllocations(method);
    Frames state = new Frames(owner, method);
    int left = byNode.size();
    for (AbstractInsnNode node = method.instructions.getFirst(); left > 0; node = node.getNext()) {
      state.step(node);
      Guard guard = byNode.get(node);
      if (guard == null) {
        continue;
      }
      left--;
      if (node == guard.decision) {
        method.instructions.insert(
            guard.proceed, Frames.frame(state.localSlots(), state.stackSlots()));
      } else if (Frames.following(node) == null) {
        List<Object> locals = Frames.resized(state.localSlots(), method.maxLocals);
        for (int slot = 0; slot < locals.size(); slot++) {
          locals.set(slot, guard.storedSlots.get(slot) ? Opcodes.TOP : locals.get(slot));
        }
        method.instructions.insert(node, Frames.frame(locals, state.stackSlots()));
      }
    }
  }
}
