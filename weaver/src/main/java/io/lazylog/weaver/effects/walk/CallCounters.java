package io.lazylog.weaver.effects.walk;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.effects.known.NameSets;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Recognises a helper counting its own calls, which is how people check that deferral works. */
public final class CallCounters {
  private static final Set<String> ATOMIC_INCREMENTS =
      NameSets.of("incrementAndGet getAndIncrement increment");

  private static final String[] NAMES_OF_COUNTERS = {"call", "invo", "eval"};

  private CallCounters() {}

  /** {@code calls++} as a statement of its own, on a field or an array element. */
  public static boolean isIncrement(AbstractInsnNode store, MethodNode helper) {
    AbstractInsnNode add = Instructions.previous(store);
    AbstractInsnNode one = add == null ? null : Instructions.previous(add);
    if (add == null
        || one == null
        || !(add.getOpcode() == Opcodes.IADD || add.getOpcode() == Opcodes.LADD)
        || !(one.getOpcode() == Opcodes.ICONST_1 || one.getOpcode() == Opcodes.LCONST_1)) {
      return false;
    }
    AbstractInsnNode read = beforeKotlinTemporary(Instructions.previous(one));
    if (store instanceof FieldInsnNode) {
      return isReadOf(read, (FieldInsnNode) store) && !isUsedAgain((FieldInsnNode) store, helper);
    }
    AbstractInsnNode duplicate = read == null ? null : Instructions.previous(read);
    return duplicate != null && duplicate.getOpcode() == Opcodes.DUP2;
  }

  /** An atomic increment, or javac's accessor for {@code calls++}, whose result is dropped. */
  public static boolean isDroppedIncrement(MethodInsnNode call) {
    boolean increments =
        call.owner.startsWith("java/util/concurrent/atomic/")
            ? ATOMIC_INCREMENTS.contains(call.name)
            : call.name.startsWith("access$")
                && (call.name.endsWith("08") || call.name.endsWith("04"));
    return increments && Instructions.isResultDropped(call);
  }

  /** {@code id++; return id;} hands out numbers. */
  private static boolean isUsedAgain(FieldInsnNode field, MethodNode helper) {
    int reads = 0;
    for (AbstractInsnNode node : helper.instructions) {
      reads += isReadOf(node, field) ? 1 : 0;
    }
    return reads > 1 && !isNamedAsOne(field.name);
  }

  /** Whether a field's name says that it counts calls, whatever is done with the number. */
  public static boolean isNamedAsOne(String fieldName) {
    String name = fieldName.toLowerCase(Locale.ROOT);
    for (String part : NAMES_OF_COUNTERS) {
      if (name.contains(part)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable AbstractInsnNode beforeKotlinTemporary(@Nullable AbstractInsnNode load) {
    AbstractInsnNode store = load instanceof VarInsnNode ? Instructions.previous(load) : null;
    if (!(store instanceof VarInsnNode) || !Instructions.isStore(store.getOpcode())) {
      return load;
    }
    for (AbstractInsnNode at = requireNonNull(load).getNext(); at != null; at = at.getNext()) {
      if (Instructions.isLoad(at.getOpcode())
          && ((VarInsnNode) at).var == ((VarInsnNode) store).var) {
        return load;
      }
      if (Instructions.isStore(at.getOpcode())
          && ((VarInsnNode) at).var == ((VarInsnNode) store).var) {
        break;
      }
    }
    return Instructions.previous(store);
  }

  private static boolean isReadOf(@Nullable AbstractInsnNode node, FieldInsnNode store) {
    return node != null
        && node.getOpcode() == store.getOpcode() - 1
        && ((FieldInsnNode) node).name.equals(store.name)
        && ((FieldInsnNode) node).owner.equals(store.owner);
  }
}
