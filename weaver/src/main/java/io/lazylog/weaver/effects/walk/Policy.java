package io.lazylog.weaver.effects.walk;

import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives meaning to the instructions that an {@link ArgumentWalker} comes to. Any of its methods may
 * end the walk with {@link EffectFound}.
 */
public interface Policy {

  /** The owner of a static field is {@link Origin#FOREIGN}. */
  Origin readField(FieldInsnNode field, Origin owner);

  /** A store to a field or an array element. */
  void assign(AbstractInsnNode store, Origin target, Origin value, MethodNode method);

  /** Returns the origin of the call's result, or of the object that it constructs. */
  Origin call(MethodInsnNode call, List<Origin> operands);

  /** For a call of a method that is being walked already. */
  Origin resultOfRecursion(MethodInsnNode call, List<Origin> operands);

  Origin dynamicCall(InvokeDynamicInsnNode call, List<Origin> operands);

  /** Any other instruction with operands. It may add lineage to the result. */
  Origin compute(AbstractInsnNode node, Origin first, Origin second, Origin result);
}
